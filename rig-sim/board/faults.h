/* Faults, and the script that says when they happen. */
#ifndef FAULTS_H
#define FAULTS_H

#include "common.h"

#define MAX_FAULTS 64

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

/* Adds "KIND CHANNELS START END", with times in cycles. */
void script_add(struct script *script, const char *text);
cycles script_next(const struct script *script);

/* Makes one fault that is due ACTIVE, or OVER, and returns it. Null when none is due. */
const struct fault *script_advance(struct script *script, cycles now);

#endif
