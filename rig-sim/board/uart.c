#include "uart.h"

#include <avr_uart.h>
#include <stdlib.h>
#include <string.h>

enum { UCSR0A = 0xC0, UBRR0L = 0xC4, UBRR0H = 0xC5, U2X = 0x02 };

#define HOST_BAUD 115200
#define BAUD_TOLERANCE (HOST_BAUD * 4 / 100)

/* simavr takes 11 bit times for a byte. */
#define BYTE_CYCLES (11 * CPU_HZ / HOST_BAUD)

/* Under noise one byte in this many is dropped, and as many have a bit flipped. */
#define NOISE_ODDS 200

/* A generator of our own gives the same bytes with every C library. */
static uint32_t next_random(struct uart *u) {
  u->random = u->random * 6364136223846793005ULL + 1442695040888963407ULL;
  return u->random >> 33;
}

long uart_baud(const struct uart *u) {
  const uint8_t *data = u->avr->data;
  long divisor = ((data[UBRR0H] & 15) << 8 | data[UBRR0L]) + 1;
  return CPU_HZ / (data[UCSR0A] & U2X ? 8 : 16) / divisor;
}

/* Returns false when the byte is lost on the way. */
static bool cross_line(struct uart *u, uint8_t *byte) {
  if (u->baud_faults || labs(uart_baud(u) - HOST_BAUD) > BAUD_TOLERANCE) {
    *byte = next_random(u);
  } else if (u->noise_faults) {
    uint32_t fate = next_random(u) % NOISE_ODDS;
    if (fate == 0) {
      u->dropped++;
      return false;
    }
    if (fate == 1) {
      u->flipped++;
      *byte ^= 1 << next_random(u) % 8;
    }
  }
  return true;
}

static void transmitted(avr_irq_t *irq, uint32_t value, void *uart) {
  (void)irq;
  struct uart *u = uart;
  uint8_t byte = value;
  if (cross_line(u, &byte) && u->to_host_length < UART_BUFFER) {
    u->to_host[u->to_host_length++] = byte;
  }
}

static avr_irq_t *line(const struct uart *u, int direction) {
  return avr_io_getirq(u->avr, AVR_IOCTL_UART_GETIRQ('0'), direction);
}

void uart_connect(struct uart *u, avr_t *avr) {
  u->avr = avr;
  /* By default simavr echoes to the console, and naps when firmware polls the port. */
  uint32_t flags = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
  avr_irq_register_notify(line(u, UART_IRQ_OUTPUT), transmitted, u);
}

void uart_send(struct uart *u, const uint8_t *bytes, size_t length) {
  size_t room = UART_BUFFER - u->from_host_length;
  if (length > room) length = room;
  memcpy(u->from_host + u->from_host_length, bytes, length);
  u->from_host_length += length;
}

cycles uart_next(const struct uart *u) { return u->from_host_length ? u->next_delivery : NEVER; }

void uart_deliver(struct uart *u) {
  if (u->avr->cycle < uart_next(u)) return;
  uint8_t byte = u->from_host[0];
  memmove(u->from_host, u->from_host + 1, --u->from_host_length);
  u->next_delivery = u->avr->cycle + BYTE_CYCLES;
  if (cross_line(u, &byte)) avr_raise_irq(line(u, UART_IRQ_INPUT), byte);
}
