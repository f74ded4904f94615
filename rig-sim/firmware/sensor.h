/* The MAX30102's registers. Every function returns false when the bus failed. */
#ifndef SENSOR_H
#define SENSOR_H

#include <stdbool.h>
#include <stdint.h>

#define FIFO_DEPTH 32
#define SAMPLE_BYTES 3

struct fifo_state {
  uint8_t waiting; /* 0 also when the FIFO is exactly full */
  uint8_t overflowed;
  bool lost_power;
};

/* Also false when some other chip answers. */
bool sensor_identify(uint8_t channel);
bool sensor_shut_down(uint8_t channel);
bool sensor_begin_reset(uint8_t channel);
bool sensor_reset_is_done(uint8_t channel, bool *done);
bool sensor_supports(uint16_t rate_hz);
bool sensor_start(uint8_t channel, uint16_t rate_hz, uint8_t led_steps);

/* Reads the status too, which releases the INT line. */
bool sensor_read_state(uint8_t channel, struct fifo_state *state);

/* Also false when the sensor lost its set-up, so that the bytes cannot be trusted. */
bool sensor_read_samples(uint8_t channel, uint8_t *bytes, uint8_t samples);
uint32_t sensor_count(const uint8_t *bytes);

#endif
