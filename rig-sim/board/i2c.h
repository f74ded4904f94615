/* A sensor's end of the I2C bus, bit by bit. */
#ifndef I2C_H
#define I2C_H

#include "max30102.h"

struct i2c {
  enum { IDLE, ADDRESS, REGISTER, WRITING, READING } phase;
  bool scl, sda; /* as last seen */
  bool pulls_sda;
  int clocks; /* rising edges in this byte; the ninth is the acknowledgement */
  uint8_t byte, reg;
  bool acknowledged;
  int stuck_clocks; /* SDA is held low until this many more pulses have come... */
  cycles stuck_until; /* ...and pulses before this time do not count */
};

/* Forgets any transfer, as a loss of power does. */
void i2c_reset(struct i2c *bus);

/* Holds SDA low as a sensor does that has lost count of the clock. */
void i2c_stick(struct i2c *bus, cycles until);

/* Follows the levels that the microcontroller leaves on the lines. */
void i2c_follow(struct i2c *bus, struct max30102 *sensor, bool scl, bool sda, cycles now);

#endif
