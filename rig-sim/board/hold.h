/* Keeps the firmware's main program from running, whatever that program is. */
#ifndef HOLD_H
#define HOLD_H

#include <sim_avr.h>

#include "common.h"

struct hold {
  enum { NOT_HELD, STALLED, HUNG, IN_RESET } kind;
  cycles since, until;
  bool parked;
  uint32_t resume_at;
};

/* Call between instructions, since it moves the program counter. */
void hold_apply(struct hold *hold, avr_t *avr, cycles scl_rose);

/* Call after a reset, which ends a stall or a hang. */
void hold_forget(struct hold *hold);

#endif
