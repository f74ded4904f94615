#include <avr_watchdog.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "board.h"

static const char *const names[FAULT_KINDS] = {
    [UNPLUG] = "unplug", [BROWN_OUT] = "brown-out", [STUCK_SDA] = "stuck-sda",
    [STALL] = "stall",   [HANG] = "hang",           [RESET] = "reset",
    [NOISE] = "noise",   [BAUD] = "baud",
};

void script_add(struct script *script, const char *text) {
  char name[16];
  struct fault f = {0};
  if (script->length == MAX_FAULTS) fail("a script holds at most %d faults", MAX_FAULTS);
  if (sscanf(text, "%15s %u %" SCNu64 " %" SCNu64, name, &f.channels, &f.start, &f.end) != 4) {
    fail("expected KIND CHANNELS START END, not '%s'", text);
  }
  while (strcmp(name, names[f.kind]) != 0) {
    if (++f.kind == FAULT_KINDS) fail("unknown fault '%s'", name);
  }
  script->faults[script->length++] = f;
}

static cycles due(const struct fault *f) {
  return f->progress == PLANNED ? f->start : f->progress == ACTIVE ? f->end : NEVER;
}

cycles script_next(const struct script *script) {
  cycles next = NEVER;
  for (int i = 0; i < script->length; i++) {
    if (due(&script->faults[i]) < next) next = due(&script->faults[i]);
  }
  return next;
}

static void switch_sensor_fault(struct site *site, const struct fault *f, bool begins) {
  if (f->kind != STUCK_SDA) {
    max30102_power(&site->sensor, !begins);
    i2c_reset(&site->bus);
  } else if (begins && site->sensor.powered) {
    i2c_stick(&site->bus, f->end);
  }
}

static void switch_fault(struct board *b, const struct fault *f, bool begins) {
  if (f->kind == NOISE) {
    b->uart.noise_faults += begins ? 1 : -1;
  } else if (f->kind == BAUD) {
    b->uart.baud_faults += begins ? 1 : -1;
  } else if (f->kind == STALL || f->kind == HANG || f->kind == RESET) {
    if (!begins || b->hold.kind == IN_RESET) return;
    b->hold.kind = f->kind == STALL ? STALLED : f->kind == HANG ? HUNG : IN_RESET;
    b->hold.since = f->start;
    b->hold.until = f->kind == HANG ? NEVER : f->end;
    if (f->kind == RESET) b->hold.parked = false;
  } else {
    for (int i = 0; i < CHANNELS; i++) {
      if (f->channels >> i & 1) switch_sensor_fault(&b->sites[i], f, begins);
    }
  }
}

void script_play(struct board *b) {
  for (int i = 0; i < b->script.length; i++) {
    struct fault *f = &b->script.faults[i];
    while (due(f) <= b->avr->cycle) switch_fault(b, f, ++f->progress == ACTIVE);
  }
}

/* Sends the main program to "sleep; rjmp .-4". Interrupt handlers still run and return there. */
static void park(struct board *b) {
  static const uint8_t loop[] = {0x88, 0x95, 0xFE, 0xCF};
  memcpy(b->avr->flash + PARKING_ADDRESS, loop, sizeof loop);
  b->hold.resume_at = b->avr->pc;
  b->hold.parked = true;
  b->avr->pc = PARKING_ADDRESS;
}

/* A stall inside a transfer can hide an overflow from any firmware, so a quiet bus is awaited. */
static bool can_park(const struct board *b) {
  const avr_t *avr = b->avr;
  bool quiet = avr->cycle - b->scl_rose > CYCLES_PER_MS;
  bool waited = avr->cycle - b->hold.since > 50 * CYCLES_PER_MS;
  return avr->sreg[S_I] && avr->interrupts.running_ptr == 0 && (quiet || waited);
}

static void hold_in_reset(struct board *b) {
  if (b->avr->cycle >= b->hold.until) {
    b->hold.kind = NOT_HELD;
    avr_reset(b->avr);
  } else if (!b->hold.parked) {
    avr_reset(b->avr);
    park(b);
    b->avr->sreg[S_I] = 1;
  }
}

void hold_apply(struct board *b) {
  struct hold *hold = &b->hold;
  avr_t *avr = b->avr;
  if (hold->kind == IN_RESET) {
    hold_in_reset(b);
  } else if (!hold->parked) {
    if (can_park(b)) park(b);
  } else if (avr->cycle >= hold->until && avr->pc >= PARKING_ADDRESS) {
    avr->pc = hold->resume_at;
    avr->state = cpu_Running;
    *hold = (struct hold){.kind = NOT_HELD};
  } else if (hold->kind == STALLED) {
    /* A stalled program is busy, not dead. */
    avr_ioctl(avr, AVR_IOCTL_WATCHDOG_RESET, NULL);
  }
}

void hold_forget(struct hold *hold) {
  if (hold->kind != IN_RESET) *hold = (struct hold){.kind = NOT_HELD};
}
