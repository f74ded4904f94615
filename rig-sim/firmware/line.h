/* Frames on the serial line: COBS(message, CRC-32), then a zero. */
#ifndef LINE_H
#define LINE_H

#include <stdint.h>

#define MAX_MESSAGE 32

void line_init(void);

/* Waits while the send buffer is full. The sensors' FIFOs cover that time. */
void line_send(const void *message, uint8_t length);

/* Returns the length of the next intact message, or 0 when none has arrived. */
uint8_t line_receive(uint8_t message[MAX_MESSAGE]);

#endif
