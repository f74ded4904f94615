#include "sensor.h"

#include "bus.h"

enum {
  STATUS = 0x00,
  INTERRUPT_ENABLE = 0x02,
  WRITE_POINTER = 0x04,
  OVERFLOW_COUNTER = 0x05,
  READ_POINTER = 0x06,
  FIFO_DATA = 0x07,
  FIFO_CONFIG = 0x08,
  MODE = 0x09,
  ADC_CONFIG = 0x0A,
  RED_CURRENT = 0x0C,
  PART_ID = 0xFF,
};

#define PPG_RDY 0x40
#define PWR_RDY 0x01
#define MODE_SHUT_DOWN 0x80
#define MODE_RESET 0x40
#define MODE_RED 0x02
#define RANGE_4096_NA 0x20
#define PULSE_18_BITS 0x03
#define MAX30102 0x15
#define COUNT_MASK 0x3FFFFUL

static bool holds(uint8_t channel, uint8_t reg, uint8_t expected) {
  uint8_t value;
  return bus_read(channel, reg, &value, 1) && value == expected;
}

bool sensor_identify(uint8_t channel) { return holds(channel, PART_ID, MAX30102); }

bool sensor_shut_down(uint8_t channel) { return bus_write(channel, MODE, MODE_SHUT_DOWN); }

bool sensor_begin_reset(uint8_t channel) { return bus_write(channel, MODE, MODE_RESET); }

bool sensor_reset_is_done(uint8_t channel, bool *done) {
  uint8_t mode = MODE_RESET;
  bool answered = bus_read(channel, MODE, &mode, 1);
  *done = !(mode & MODE_RESET);
  return answered;
}

/* The serial line cannot carry two channels at 400 Hz. */
bool sensor_supports(uint16_t rate_hz) { return rate_hz == 50 || rate_hz == 100 || rate_hz == 200; }

bool sensor_start(uint8_t channel, uint16_t rate_hz, uint8_t led_steps) {
  uint8_t rate_code = rate_hz / 100;
  struct fifo_state ignored;
  /* The status is read first: until then PWR_RDY holds INT low, and no edge can come. */
  return sensor_read_state(channel, &ignored) && bus_write(channel, FIFO_CONFIG, 0) &&
         bus_write(channel, ADC_CONFIG, RANGE_4096_NA | rate_code << 2 | PULSE_18_BITS) &&
         bus_write(channel, RED_CURRENT, led_steps) &&
         bus_write(channel, INTERRUPT_ENABLE, PPG_RDY) && bus_write(channel, MODE, MODE_RED);
}

bool sensor_read_state(uint8_t channel, struct fifo_state *state) {
  uint8_t regs[READ_POINTER + 1] = {0};
  if (!bus_read(channel, STATUS, regs, sizeof regs)) return false;
  state->lost_power = regs[STATUS] & PWR_RDY;
  state->overflowed = regs[OVERFLOW_COUNTER] % FIFO_DEPTH;
  state->waiting = (uint8_t)(regs[WRITE_POINTER] - regs[READ_POINTER]) % FIFO_DEPTH;
  return true;
}

bool sensor_read_samples(uint8_t channel, uint8_t *bytes, uint8_t samples) {
  /* A sensor that goes away in the middle of a read leaves all ones, and I2C does not say so. */
  return (samples == 0 || bus_read(channel, FIFO_DATA, bytes, samples * SAMPLE_BYTES)) &&
         holds(channel, MODE, MODE_RED);
}

uint32_t sensor_count(const uint8_t *bytes) {
  return ((uint32_t)bytes[0] << 16 | (uint16_t)bytes[1] << 8 | bytes[2]) & COUNT_MASK;
}
