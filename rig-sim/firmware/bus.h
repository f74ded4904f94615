/* Two bit-banged I2C buses with one clock, since both sensors have the same fixed address. */
#ifndef BUS_H
#define BUS_H

#include <stdbool.h>
#include <stdint.h>

/* These return false when the sensor does not answer or its data line is held low. */
bool bus_read(uint8_t channel, uint8_t reg, uint8_t *into, uint8_t length);
bool bus_write(uint8_t channel, uint8_t reg, uint8_t value);

bool bus_is_stuck(uint8_t channel);

/* Clocks a sensor out of the byte in which it stopped. */
void bus_recover(uint8_t channel);

#endif
