/* The serial line between the microcontroller and the host, with its faults. */
#ifndef UART_H
#define UART_H

#include <sim_avr.h>

#include "common.h"

#define UART_BUFFER 16384

struct uart {
  avr_t *avr;
  uint8_t to_host[UART_BUFFER], from_host[UART_BUFFER];
  size_t to_host_length, from_host_length;
  cycles next_delivery;
  int noise_faults, baud_faults; /* how many are in force */
  uint64_t random;
  uint64_t dropped, flipped;
};

void uart_connect(struct uart *uart, avr_t *avr);

/* The speed that the firmware has set. */
long uart_baud(const struct uart *uart);

/* Queues bytes from the host. What does not fit is lost, as on a real line. */
void uart_send(struct uart *uart, const uint8_t *bytes, size_t length);

cycles uart_next(const struct uart *uart);

/* Hands the microcontroller the next queued byte, if its time has come. */
void uart_deliver(struct uart *uart);

#endif
