#include "board.h"

#include <avr_eeprom.h>
#include <avr_extint.h>
#include <avr_ioport.h>
#include <stdlib.h>
#include <string.h>

#include "fail.h"

enum { PINC = 0x26, DDRC = 0x27, PORTC = 0x28, PIND = 0x29 };

#define SCL 0x01
#define SDA(channel) (0x02 << (channel))
#define INT_PIN(channel) (2 + (channel))

/* simavr runs this many cycles without coming back, unless a timer or an interrupt is due. */
#define BURST_CYCLES 1000

static uint8_t int_levels(const struct board *b) {
  return !b->sites[0].int_is_low << INT_PIN(0) | !b->sites[1].int_is_low << INT_PIN(1);
}

/* Without this, a write to PORTD would set the pins by their pull-ups. */
static void keep_int_levels(struct board *b) {
  avr_ioport_external_t pins = {
      .name = 'D', .mask = 1 << INT_PIN(0) | 1 << INT_PIN(1), .value = int_levels(b)};
  avr_ioctl(b->avr, AVR_IOCTL_IOPORT_SET_EXTERNAL('D'), &pins);
}

static void drive_int(struct board *b, int channel) {
  struct site *site = &b->sites[channel];
  bool low = max30102_pulls_int(&site->sensor);
  if (low == site->int_is_low) return;
  site->int_is_low = low;
  keep_int_levels(b);
  avr_raise_irq(avr_io_getirq(b->avr, AVR_IOCTL_IOPORT_GETIRQ('D'), INT_PIN(channel)), !low);
}

static void switch_sensor_fault(struct site *site, const struct fault *f, bool begins) {
  if (f->kind != STUCK_SDA) {
    max30102_power(&site->sensor, !begins);
    i2c_reset(&site->bus);
  } else if (begins && site->sensor.powered) {
    i2c_stick(&site->bus, f->end);
  }
}

static void switch_fault(struct board *b, const struct fault *f, bool begins) {
  if (f->kind == NOISE) {
    b->uart.noise_faults += begins ? 1 : -1;
  } else if (f->kind == BAUD) {
    b->uart.baud_faults += begins ? 1 : -1;
  } else if (f->kind == STALL || f->kind == HANG || f->kind == RESET) {
    if (!begins || b->hold.kind == IN_RESET) return;
    b->hold.kind = f->kind == STALL ? STALLED : f->kind == HANG ? HUNG : IN_RESET;
    b->hold.since = f->start;
    b->hold.until = f->kind == HANG ? NEVER : f->end;
    if (f->kind == RESET) b->hold.parked = false;
  } else {
    for (int i = 0; i < CHANNELS; i++) {
      if (f->channels >> i & 1) switch_sensor_fault(&b->sites[i], f, begins);
    }
  }
}

static cycles earlier(cycles a, cycles b) { return a < b ? a : b; }

static cycles next_event(const struct board *b) {
  cycles next = earlier(script_next(&b->script), uart_next(&b->uart));
  for (int i = 0; i < CHANNELS; i++) {
    next = earlier(next, max30102_next_sample(&b->sites[i].sensor));
  }
  cycles now = b->avr->cycle;
  next = earlier(next, b->pause_at > now ? b->pause_at : now + BURST_CYCLES);
  return next > now ? next : now + 1;
}

static avr_cycle_count_t handle_events(avr_t *avr, avr_cycle_count_t when, void *board) {
  (void)when;
  struct board *b = board;
  for (const struct fault *f; (f = script_advance(&b->script, avr->cycle));) {
    switch_fault(b, f, f->progress == ACTIVE);
  }
  uart_deliver(&b->uart);
  for (int i = 0; i < CHANNELS; i++) {
    struct site *site = &b->sites[i];
    cycles due = max30102_next_sample(&site->sensor);
    if (due <= avr->cycle) {
      double seconds = b->wave_start_seconds + board_seconds(b, due);
      uint32_t count = wave_count(&b->setup->waves[i], i, site->samples++, seconds);
      max30102_sample(&site->sensor, count);
      if (b->on_sample) b->on_sample(i, due, count);
    }
    drive_int(b, i);
  }
  return next_event(b);
}

static void schedule(struct board *b) {
  avr_cycle_timer_register(b->avr, next_event(b) - b->avr->cycle, handle_events, b);
}

static uint8_t released_lines(const avr_t *avr) { return ~avr->data[DDRC] | avr->data[PORTC]; }

static void follow_bus(struct board *b) {
  uint8_t lines = released_lines(b->avr);
  cycles now = b->avr->cycle;
  if (lines & SCL && !b->scl) {
    if (b->scl_rose) b->shortest_scl_period = earlier(b->shortest_scl_period, now - b->scl_rose);
    b->scl_rose = now;
  }
  b->scl = lines & SCL;
  for (int i = 0; i < CHANNELS; i++) {
    struct site *site = &b->sites[i];
    double planned = site->sensor.next_sample;
    i2c_follow(&site->bus, &site->sensor, b->scl, lines & SDA(i), now);
    drive_int(b, i);
    if (site->sensor.next_sample != planned) schedule(b);
  }
}

/* simavr has no open-drain wire, so port C is ours: a line is high when nobody pulls it. */
static void write_port_c(avr_t *avr, avr_io_addr_t address, uint8_t value, void *board) {
  avr->data[address] = value;
  follow_bus(board);
}

static uint8_t read_port_c(avr_t *avr, avr_io_addr_t address, void *board) {
  (void)address;
  struct board *b = board;
  uint8_t lines = released_lines(avr);
  for (int i = 0; i < CHANNELS; i++) {
    if (b->sites[i].bus.pulls_sda) lines &= ~SDA(i);
  }
  return lines;
}

static void take_over_port_c(struct board *b) {
  for (int address = DDRC; address <= PORTC; address++) {
    b->avr->io[AVR_DATA_TO_IO(address)].w.c = write_port_c;
    b->avr->io[AVR_DATA_TO_IO(address)].w.param = b;
  }
  b->avr->io[AVR_DATA_TO_IO(PINC)].r.c = read_port_c;
  b->avr->io[AVR_DATA_TO_IO(PINC)].r.param = b;
}

static void note_reset(avr_io_t *module) { ((struct board *)module)->was_reset = true; }

/* A reset makes simavr forget its timers, its pin levels and these settings. */
static void rewire(struct board *b) {
  b->was_reset = false;
  b->avr->run_cycle_limit = BURST_CYCLES;
  /* Otherwise an INT line that stays low is polled at every cycle. */
  for (int i = 0; i < CHANNELS; i++) avr_extint_set_strict_lvl_trig(b->avr, i, 0);
  b->avr->data[PIND] |= int_levels(b);
  hold_forget(&b->hold);
  follow_bus(b);
  schedule(b);
}

/* simavr would wait in real time. */
static void skip_sleep(avr_t *avr, avr_cycle_count_t duration) { (void)avr, (void)duration; }

void board_power_on(struct board *b, const struct setup *setup) {
  *b = (struct board){.module = {.kind = "board", .reset = note_reset},
                      .avr = avr_make_mcu_by_name("atmega328p"),
                      .setup = setup,
                      .script = setup->script,
                      .shortest_scl_period = NEVER,
                      .was_reset = true};
  avr_t *avr = b->avr;
  if (!avr || avr_init(avr) != 0) fail("this simavr cannot simulate an ATmega328P");
  avr->frequency = CPU_HZ;
  avr->sleep = skip_sleep;
  memcpy(avr->flash, setup->image.flash, FLASH_BYTES);
  avr_eeprom_desc_t eeprom = {.ee = (uint8_t *)setup->image.eeprom, .size = EEPROM_BYTES};
  avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &eeprom);
  avr_register_io(avr, &b->module);
  take_over_port_c(b);
  uart_connect(&b->uart, avr);
  for (int i = 0; i < CHANNELS; i++) {
    /* The sensors count the board's cycles. */
    b->sites[i].sensor.clock_error =
        (setup->clock_errors[i] - setup->board_clock_error) / (1 + setup->board_clock_error);
    max30102_power(&b->sites[i].sensor, true);
  }
}

void board_power_off(struct board *b) {
  avr_terminate(b->avr);
  free(b->avr);
}

double board_seconds(const struct board *b, cycles count) {
  return (double)count / CPU_HZ / (1 + b->setup->board_clock_error);
}

const char *board_run(struct board *b, cycles duration) {
  b->pause_at = b->avr->cycle + duration;
  schedule(b);
  while (b->avr->cycle < b->pause_at) {
    if (b->was_reset) rewire(b);
    if (b->hold.kind != NOT_HELD) hold_apply(&b->hold, b->avr, b->scl_rose);
    int state = avr_run(b->avr);
    if (state == cpu_Done) return "the firmware is asleep with interrupts off";
    if (state == cpu_Crashed) return "the firmware crashed: it left its code or its memory";
  }
  return NULL;
}
