/* An ATmega328P wired to two sensors and a serial line. */
#ifndef BOARD_H
#define BOARD_H

#include <sim_avr.h>

#include "faults.h"
#include "hold.h"
#include "i2c.h"
#include "image.h"
#include "uart.h"
#include "wave.h"

struct setup {
  struct image image;
  struct wave waves[CHANNELS];
  double clock_errors[CHANNELS]; /* against true time, like the next */
  double board_clock_error;
  struct script script;
};

struct site {
  struct max30102 sensor;
  struct i2c bus;
  uint64_t samples;
  bool int_is_low;
};

struct board {
  avr_io_t module; /* first, so that simavr's reset hook finds the board */
  avr_t *avr;
  const struct setup *setup;
  struct site sites[CHANNELS];
  struct uart uart;
  struct script script;
  struct hold hold;
  bool was_reset;
  bool scl;
  cycles scl_rose, shortest_scl_period;
  cycles pause_at;
  double wave_start_seconds; /* how far the waves have played at power-on */
  /* Told of each sample that a sensor takes. May be null. */
  void (*on_sample)(int channel, cycles time, uint32_t count);
};

void board_power_on(struct board *board, const struct setup *setup);
void board_power_off(struct board *board);

/* The true time that the board takes for this many of its cycles. */
double board_seconds(const struct board *board, cycles count);

/* Runs for at least this long. Returns why the firmware can go no further, or null. */
const char *board_run(struct board *board, cycles duration);

#endif
