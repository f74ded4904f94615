/* The messages of wire protocol 1, as docs/rig-protocol.md describes them. Little-endian. */
#ifndef PROTOCOL_H
#define PROTOCOL_H

#include <stdint.h>

#define PROTOCOL_VERSION 1
#define BAUD_RATE 115200
#define CHANNELS 2

enum message_type {
  IDENTIFY = 0x01,
  CONFIGURE = 0x02,
  START = 0x03,
  STOP = 0x04,
  IDENTITY = 0x81,
  REPLY = 0x82,
  SAMPLE = 0x83,
  REPORT = 0x84,
};

enum sample_flag { AFTER_GAP = 0x01, TIME_ESTIMATED = 0x02 };

struct __attribute__((packed)) settings {
  uint16_t rate_hz;
  uint8_t led_steps[CHANNELS];
};

struct __attribute__((packed)) reply_message {
  uint8_t type;
  uint8_t command;
  uint8_t refused;
};

struct __attribute__((packed)) sample_message {
  uint8_t type;
  uint8_t channel;
  uint8_t flags;
  uint32_t sequence;
  uint32_t ticks;
  __uint24 count;
};

/* Totals since START, so that a report lost on the line loses nothing. */
struct __attribute__((packed)) channel_report {
  uint8_t present;
  uint32_t sent;
  uint16_t overflowed;
  uint16_t faults;
};

struct __attribute__((packed)) report_message {
  uint8_t type;
  uint8_t streaming;
  uint32_t ticks;
  struct channel_report channels[CHANNELS];
};

#endif
