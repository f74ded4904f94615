#include "line.h"

#include <avr/interrupt.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#include <string.h>

#include "protocol.h"

#define CRC_BYTES 4
#define MAX_FRAME (1 + MAX_MESSAGE + CRC_BYTES)
#define RECEIVE_SIZE 64

/* Its size lets the 8-bit positions wrap by themselves. */
static volatile uint8_t outgoing[256];
static volatile uint8_t outgoing_head, outgoing_tail;
static volatile uint8_t incoming[RECEIVE_SIZE];
static volatile uint8_t incoming_head, incoming_tail;

static uint8_t frame[MAX_FRAME];
static uint8_t frame_length;

/* The compiler works out the CRC of each half byte: a byte's is the XOR of its halves'. */
#define CRC_BIT(c) ((c) >> 1 ^ ((c) & 1 ? 0xEDB88320UL : 0))
#define CRC_HIGH(n) CRC_BIT(CRC_BIT(CRC_BIT(CRC_BIT((uint32_t)(n)))))
#define CRC_LOW(n) (CRC_HIGH(n) >> 4 ^ CRC_HIGH(CRC_HIGH(n) & 15))
#define ROW(f, n) f(n), f(n + 1), f(n + 2), f(n + 3)
#define TABLE(f) {ROW(f, 0), ROW(f, 4), ROW(f, 8), ROW(f, 12)}
static const uint32_t crc_of_low[16] PROGMEM = TABLE(CRC_LOW);
static const uint32_t crc_of_high[16] PROGMEM = TABLE(CRC_HIGH);

static uint32_t crc32(const uint8_t *bytes, uint8_t length) {
  uint32_t crc = 0xFFFFFFFF;
  while (length--) {
    uint8_t index = crc ^ *bytes++;
    crc = crc >> 8 ^ pgm_read_dword(&crc_of_low[index & 15]) ^
          pgm_read_dword(&crc_of_high[index >> 4]);
  }
  return ~crc;
}

ISR(USART_UDRE_vect) {
  uint8_t tail = outgoing_tail;
  if (tail == outgoing_head) {
    UCSR0B &= ~_BV(UDRIE0);
  } else {
    UDR0 = outgoing[tail];
    outgoing_tail = tail + 1;
  }
}

ISR(USART_RX_vect) {
  uint8_t head = incoming_head;
  incoming[head] = UDR0;
  head = (head + 1) % RECEIVE_SIZE;
  if (head != incoming_tail) incoming_head = head;
}

static void put(uint8_t byte) {
  uint8_t head = outgoing_head;
  while ((uint8_t)(head + 1) == outgoing_tail) sleep_cpu();
  outgoing[head] = byte;
  outgoing_head = head + 1;
  UCSR0B |= _BV(UDRIE0);
}

void line_init(void) {
  UCSR0A = _BV(U2X0);
  UBRR0 = (F_CPU / 8 + BAUD_RATE / 2) / BAUD_RATE - 1;
  UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
  /* Ends whatever a reset or the boot loader left on the line. */
  put(0);
}

void line_send(const void *message, uint8_t length) {
  uint8_t out[MAX_FRAME];
  uint32_t crc = crc32(message, length);
  memcpy(out + 1, message, length);
  memcpy(out + 1 + length, &crc, CRC_BYTES);
  uint8_t end = 1 + length + CRC_BYTES;
  /* COBS: the first byte and every zero become the distance to the next zero, or to the end. */
  out[0] = 0;
  for (uint8_t next = end, i = end; i--;) {
    if (out[i] == 0) {
      out[i] = next - i;
      next = i;
    }
  }
  for (uint8_t i = 0; i < end; i++) put(out[i]);
  put(0);
}

static uint8_t decode(uint8_t end, uint8_t *message) {
  if (end <= 1 + CRC_BYTES || end > MAX_FRAME) return 0;
  uint16_t at = 0;
  while (at < end) {
    uint8_t distance = frame[at];
    frame[at] = 0;
    at += distance;
  }
  uint8_t length = end - 1 - CRC_BYTES;
  uint32_t crc = crc32(frame + 1, length);
  if (at != end || memcmp(&crc, frame + 1 + length, CRC_BYTES) != 0) return 0;
  memcpy(message, frame + 1, length);
  return length;
}

uint8_t line_receive(uint8_t message[MAX_MESSAGE]) {
  while (incoming_tail != incoming_head) {
    uint8_t byte = incoming[incoming_tail];
    incoming_tail = (incoming_tail + 1) % RECEIVE_SIZE;
    if (byte == 0) {
      uint8_t length = decode(frame_length, message);
      frame_length = 0;
      if (length) return length;
    } else if (frame_length < MAX_FRAME) {
      frame[frame_length++] = byte;
    } else {
      frame_length = MAX_FRAME + 1;
    }
  }
  return 0;
}
