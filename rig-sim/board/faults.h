/* Faults, and the script that says when they happen. */
#ifndef FAULTS_H
#define FAULTS_H

#include "common.h"

#define MAX_FAULTS 64

struct board;

struct fault {
  enum { UNPLUG, BROWN_OUT, STUCK_SDA, STALL, HANG, RESET, NOISE, BAUD, FAULT_KINDS } kind;
  unsigned channels; /* a bit for each */
  cycles start, end;
  enum { PLANNED, ACTIVE, OVER } progress;
};

struct script {
  struct fault faults[MAX_FAULTS];
  int length;
};

/* Keeps the firmware's main program from running, whatever that program is. */
struct hold {
  enum { NOT_HELD, STALLED, HUNG, IN_RESET } kind;
  cycles since, until;
  bool parked;
  uint32_t resume_at;
};

/* Adds "KIND CHANNELS START END", with times in cycles. */
void script_add(struct script *script, const char *text);
cycles script_next(const struct script *script);

/* Begins and ends the faults that are due. */
void script_play(struct board *board);

/* Call between instructions, since it moves the program counter. */
void hold_apply(struct board *board);

/* Call after a reset, which ends a stall or a hang. */
void hold_forget(struct hold *hold);

#endif
