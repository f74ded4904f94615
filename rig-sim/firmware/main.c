/* Streams two MAX30102 sensors from an ATmega328P at 16 MHz. docs/rig.md has the wiring. */
#include <avr/interrupt.h>
#include <avr/wdt.h>
#include <string.h>

#include "channel.h"
#include "clock.h"
#include "line.h"
#include "sensor.h"

#define NAME "pulsebench-rig 1.0"
#define REPORT_TICKS (250 * TICKS_PER_MS)

static struct settings settings = {.rate_hz = 100, .led_steps = {36, 36}};
static bool streaming;
static uint32_t reported;

static void send_report(void) {
  reported = clock_now();
  struct report_message message = {.type = REPORT, .streaming = streaming, .ticks = reported};
  for (uint8_t i = 0; i < CHANNELS; i++) {
    if (!streaming) channel_rest(i);
    message.channels[i] = channel_report(i);
  }
  line_send(&message, sizeof message);
}

static void send_identity(void) {
  static const struct {
    uint8_t type, version;
    char name[sizeof NAME - 1];
  } message = {IDENTITY, PROTOCOL_VERSION, NAME};
  line_send(&message, sizeof message);
}

static bool configure(const uint8_t *arguments, uint8_t length) {
  struct settings wanted;
  if (streaming || length != sizeof wanted) return false;
  memcpy(&wanted, arguments, sizeof wanted);
  if (!sensor_supports(wanted.rate_hz)) return false;
  settings = wanted;
  return true;
}

/* A command may come twice, when its answer was lost: the second changes nothing. */
static void obey(const uint8_t *command, uint8_t length) {
  struct reply_message reply = {.type = REPLY, .command = command[0], .refused = true};
  switch (command[0]) {
    case IDENTIFY:
      send_identity();
      return;
    case START:
      for (uint8_t i = 0; i < CHANNELS && !streaming; i++) channel_start(i, &settings);
      streaming = true;
      send_report();
      return;
    case STOP:
      streaming = false;
      send_report();
      return;
    case CONFIGURE:
      reply.refused = !configure(command + 1, length - 1);
      break;
  }
  line_send(&reply, sizeof reply);
}

int main(void) {
  /* After a watchdog reset the shortest timeout stays in force until the flag is cleared. */
  MCUSR = 0;
  wdt_enable(WDTO_1S);
  clock_init();
  line_init();
  sei();
  send_report();
  for (;;) {
    wdt_reset();
    for (uint8_t i = 0; i < CHANNELS && streaming; i++) channel_serve(i);
    uint8_t command[MAX_MESSAGE], length;
    while ((length = line_receive(command))) obey(command, length);
    if (clock_now() - reported >= REPORT_TICKS) send_report();
    clock_wait();
  }
}
