#include "wave.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "fail.h"

/* Odd, so that multiplying by it permutes the 18-bit numbers. */
#define PATTERN_STEP 162013

struct wave wave_read(const char *path, double rate_hz) {
  FILE *file = fopen(path, "r");
  if (!file) fail("cannot read %s", path);
  struct wave wave = {.rate_hz = rate_hz};
  size_t capacity = 0;
  for (uint32_t count; fscanf(file, "%" SCNu32, &count) == 1; wave.counts[wave.length++] = count) {
    if (wave.length < capacity) continue;
    capacity = 2 * capacity + 1024;
    wave.counts = realloc(wave.counts, capacity * sizeof count);
    if (!wave.counts) fail("%s does not fit in memory", path);
  }
  fclose(file);
  if (wave.length == 0) fail("%s holds no counts", path);
  return wave;
}

uint32_t wave_count(const struct wave *wave, int channel, uint64_t sample, double seconds) {
  if (wave->length == 0) return (CHANNELS * sample + channel + 1) * PATTERN_STEP & 0x3FFFF;
  if (wave->rate_hz == 0) return wave->counts[sample % wave->length];
  double position = seconds * wave->rate_hz;
  uint64_t index = (uint64_t)position;
  double before = wave->counts[index % wave->length];
  double after = wave->counts[(index + 1) % wave->length];
  return (uint32_t)(before + (after - before) * (position - index) + 0.5);
}
