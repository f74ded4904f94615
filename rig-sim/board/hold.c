#include "hold.h"

#include <avr_watchdog.h>
#include <string.h>

#include "image.h"

/* Sends the main program to "sleep; rjmp .-4". Interrupt handlers still run and return there. */
static void park(struct hold *hold, avr_t *avr) {
  static const uint8_t loop[] = {0x88, 0x95, 0xFE, 0xCF};
  memcpy(avr->flash + PARKING_ADDRESS, loop, sizeof loop);
  hold->resume_at = avr->pc;
  hold->parked = true;
  avr->pc = PARKING_ADDRESS;
}

/* A stall inside a transfer can hide an overflow from any firmware, so a quiet bus is awaited. */
static bool can_park(const struct hold *hold, const avr_t *avr, cycles scl_rose) {
  bool quiet = avr->cycle - scl_rose > CYCLES_PER_MS;
  bool waited = avr->cycle - hold->since > 50 * CYCLES_PER_MS;
  return avr->sreg[S_I] && avr->interrupts.running_ptr == 0 && (quiet || waited);
}

static void hold_in_reset(struct hold *hold, avr_t *avr) {
  if (avr->cycle >= hold->until) {
    hold->kind = NOT_HELD;
    avr_reset(avr);
  } else if (!hold->parked) {
    avr_reset(avr);
    park(hold, avr);
    avr->sreg[S_I] = 1;
  }
}

void hold_apply(struct hold *hold, avr_t *avr, cycles scl_rose) {
  if (hold->kind == IN_RESET) {
    hold_in_reset(hold, avr);
  } else if (!hold->parked) {
    if (can_park(hold, avr, scl_rose)) park(hold, avr);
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
