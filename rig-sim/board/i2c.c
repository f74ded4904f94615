#include "i2c.h"

#define SENSOR_ADDRESS 0x57

void i2c_reset(struct i2c *bus) { *bus = (struct i2c){.scl = bus->scl, .sda = bus->sda}; }

void i2c_stick(struct i2c *bus, cycles until) {
  i2c_reset(bus);
  bus->pulls_sda = true;
  bus->stuck_clocks = 8;
  bus->stuck_until = until;
}

static uint8_t next_register(struct i2c *bus) {
  return bus->reg == FIFO_DATA ? FIFO_DATA : bus->reg++;
}

static void take_byte(struct i2c *bus, struct max30102 *sensor, cycles now) {
  if (bus->phase == WRITING) {
    max30102_write(sensor, next_register(bus), bus->byte, now);
  } else if (bus->phase == REGISTER) {
    bus->reg = bus->byte;
    bus->phase = WRITING;
  } else if (bus->byte >> 1 == SENSOR_ADDRESS) {
    bus->phase = bus->byte & 1 ? READING : REGISTER;
  } else {
    bus->phase = IDLE;
  }
  bus->pulls_sda = bus->phase != IDLE;
}

static void clock_rose(struct i2c *bus, bool sda) {
  if (++bus->clocks == 9) {
    bus->acknowledged = !sda;
  } else if (bus->phase != READING) {
    bus->byte = bus->byte << 1 | sda;
  }
}

static void clock_fell(struct i2c *bus, struct max30102 *sensor, cycles now) {
  bus->pulls_sda = false;
  if (bus->clocks == 8) {
    if (bus->phase != READING) take_byte(bus, sensor, now);
    return;
  }
  if (bus->clocks == 9) {
    bus->clocks = 0;
    if (!bus->acknowledged) bus->phase = IDLE;
    if (bus->phase == READING) bus->byte = max30102_read(sensor, next_register(bus), now);
  }
  if (bus->phase == READING) bus->pulls_sda = !(bus->byte << bus->clocks & 0x80);
}

void i2c_follow(struct i2c *bus, struct max30102 *sensor, bool scl, bool sda, cycles now) {
  bool level = sda && !bus->pulls_sda;
  if (bus->stuck_clocks) {
    if (bus->scl && !scl && now >= bus->stuck_until) bus->pulls_sda = --bus->stuck_clocks > 0;
  } else if (scl && bus->scl && level != bus->sda) {
    bus->phase = level || !sensor->powered ? IDLE : ADDRESS;
    bus->clocks = 0;
  } else if (bus->phase != IDLE && scl != bus->scl) {
    if (scl) {
      clock_rose(bus, level);
    } else {
      clock_fell(bus, sensor, now);
    }
  }
  bus->scl = scl;
  bus->sda = sda && !bus->pulls_sda;
}
