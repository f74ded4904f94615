#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fail.h"
#include "hosts.h"

static void print_sample(int channel, cycles time, uint32_t count) {
  printf("sample %d %" PRIu64 " %" PRIu32 "\n", channel, time, count);
}

static void print_state(struct board *b) {
  for (int i = 0; i < CHANNELS; i++) {
    const struct max30102 *s = &b->sites[i].sensor;
    printf("sensor %d %g %d %d %d %d %" PRIu64 "\n", i, max30102_rate_hz(s), s->regs[STATUS],
           s->regs[MODE], s->regs[ADC_CONFIG], s->regs[RED_CURRENT], s->overflowed);
  }
  printf("wires %ld %" PRIu64 " %" PRIu64 " %" PRIu64 "\n", uart_baud(&b->uart),
         b->shortest_scl_period == NEVER ? 0 : b->shortest_scl_period, b->uart.dropped,
         b->uart.flipped);
  printf("paused %" PRIu64 " ", b->avr->cycle);
  for (size_t i = 0; i < b->uart.to_host_length; i++) printf("%02x", b->uart.to_host[i]);
  b->uart.to_host_length = 0;
  putchar('\n');
}

static void run(struct board *b, char *arguments) {
  cycles duration = strtoull(arguments, &arguments, 10);
  uint8_t byte;
  for (int used; sscanf(arguments, "%2hhx%n", &byte, &used) == 1; arguments += used) {
    uart_send(&b->uart, &byte, 1);
  }
  const char *halted = board_run(b, duration);
  if (halted) {
    printf("halted %s\n", halted);
  } else {
    print_state(b);
  }
  fflush(stdout);
}

void serve_in_lockstep(const struct setup *setup) {
  static struct board board;
  board_power_on(&board, setup);
  board.on_sample = print_sample;
  char *line = NULL;
  for (size_t capacity = 0; getline(&line, &capacity, stdin) > 0;) {
    if (strncmp(line, "run ", 4) == 0) {
      run(&board, line + 4);
    } else if (strncmp(line, "fault ", 6) == 0) {
      script_add(&board.script, line + 6);
    } else {
      fail("unknown request %s", line);
    }
  }
  free(line);
  board_power_off(&board);
}
