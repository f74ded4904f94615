/* A MAX30102 at the level of its registers. */
#ifndef MAX30102_H
#define MAX30102_H

#include "common.h"

#define FIFO_DEPTH 32
#define MAX_SLOTS 4

enum max30102_register {
  STATUS = 0x00,
  STATUS_2 = 0x01,
  INTERRUPT_ENABLE = 0x02,
  INTERRUPT_ENABLE_2 = 0x03,
  WRITE_POINTER = 0x04,
  OVERFLOW_COUNTER = 0x05,
  READ_POINTER = 0x06,
  FIFO_DATA = 0x07,
  FIFO_CONFIG = 0x08,
  MODE = 0x09,
  ADC_CONFIG = 0x0A,
  RED_CURRENT = 0x0C,
  IR_CURRENT = 0x0D,
  SLOTS = 0x11,
  TEMPERATURE = 0x1F,
  TEMPERATURE_FRACTION = 0x20,
  TEMPERATURE_START = 0x21,
  REVISION = 0xFE,
  PART_ID = 0xFF,
};

struct max30102 {
  double clock_error; /* 0.015: the oscillator runs 1.5 % fast */
  bool powered;
  uint8_t regs[256];
  uint32_t fifo[FIFO_DEPTH][MAX_SLOTS];
  int waiting;
  int byte_in_sample;
  cycles reset_ends;
  double next_sample; /* 0 while not sampling; fractional, so that rounding does not add up */
  uint64_t overflowed;
};

void max30102_power(struct max30102 *sensor, bool on);
uint8_t max30102_read(struct max30102 *sensor, uint8_t reg, cycles now);
void max30102_write(struct max30102 *sensor, uint8_t reg, uint8_t value, cycles now);
bool max30102_pulls_int(const struct max30102 *sensor);

/* Samples a second that reach the FIFO, by the sensor's own clock. 0 when it is not sampling. */
double max30102_rate_hz(const struct max30102 *sensor);
cycles max30102_next_sample(const struct max30102 *sensor);

/* Takes the sample that is due. */
void max30102_sample(struct max30102 *sensor, uint32_t red_count);

#endif
