#include "faults.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "fail.h"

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

const struct fault *script_advance(struct script *script, cycles now) {
  for (int i = 0; i < script->length; i++) {
    struct fault *f = &script->faults[i];
    if (due(f) <= now) {
      f->progress++;
      return f;
    }
  }
  return NULL;
}
