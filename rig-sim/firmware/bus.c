#include "bus.h"

#include <avr/io.h>
#include <util/delay.h>

#define SCL _BV(PC0)
#define SDA(channel) ((channel) ? _BV(PC2) : _BV(PC1))
#define ADDRESS 0x57

/* Open drain: PORTC stays 0, so an output pulls its line low and an input lets it go. */
#define PULL(lines) (DDRC |= (lines))
#define RELEASE(lines) (DDRC &= ~(lines))

/* With the instructions around them these give about 290 kHz. The sensor allows 400. */
#define WAIT_LOW() _delay_us(1.3)
#define WAIT_HIGH() _delay_us(1.0)

static inline __attribute__((always_inline)) bool exchange_bit(uint8_t sda, bool bit) {
  if (bit) {
    RELEASE(sda);
  } else {
    PULL(sda);
  }
  WAIT_LOW();
  RELEASE(SCL);
  WAIT_HIGH();
  bool seen = PINC & sda;
  PULL(SCL);
  return seen;
}

static uint8_t exchange_byte(uint8_t sda, uint8_t byte) {
  for (uint8_t bit = 0; bit < 8; bit++) byte = byte << 1 | exchange_bit(sda, byte & 0x80);
  return byte;
}

static bool send(uint8_t sda, uint8_t byte) {
  exchange_byte(sda, byte);
  return !exchange_bit(sda, true);
}

static void start(uint8_t sda) {
  RELEASE(sda);
  WAIT_LOW();
  RELEASE(SCL);
  WAIT_HIGH();
  PULL(sda);
  WAIT_HIGH();
  PULL(SCL);
}

/* A line that is held low reads as zeros and acknowledgements: only its level afterwards tells. */
static bool stop(uint8_t sda) {
  PULL(sda);
  WAIT_LOW();
  RELEASE(SCL);
  WAIT_HIGH();
  RELEASE(sda);
  WAIT_LOW();
  return PINC & sda;
}

static bool select_register(uint8_t sda, uint8_t reg) {
  start(sda);
  return send(sda, ADDRESS << 1) && send(sda, reg);
}

bool bus_read(uint8_t channel, uint8_t reg, uint8_t *into, uint8_t length) {
  if (bus_is_stuck(channel)) return false;
  uint8_t sda = SDA(channel);
  bool answered = select_register(sda, reg);
  if (answered) {
    start(sda);
    answered = send(sda, ADDRESS << 1 | 1);
  }
  while (answered && length--) {
    *into++ = exchange_byte(sda, 0xFF);
    exchange_bit(sda, length == 0);
  }
  return stop(sda) && answered;
}

bool bus_write(uint8_t channel, uint8_t reg, uint8_t value) {
  if (bus_is_stuck(channel)) return false;
  uint8_t sda = SDA(channel);
  bool answered = select_register(sda, reg) && send(sda, value);
  return stop(sda) && answered;
}

bool bus_is_stuck(uint8_t channel) { return !(PINC & SDA(channel)); }

void bus_recover(uint8_t channel) {
  uint8_t sda = SDA(channel);
  PULL(SCL);
  for (uint8_t pulse = 0; pulse < 9; pulse++) exchange_bit(sda, true);
  stop(sda);
}
