/* The light that falls on a sensor. */
#ifndef WAVE_H
#define WAVE_H

#include "common.h"

/* With no counts, the wave is a test pattern: it uses all 18 bits, and no value occurs twice on
 * either channel in 131072 samples, so each value says where and when it was made. */
struct wave {
  uint32_t *counts;
  size_t length;
  double rate_hz; /* 0: the next count for each sample, whenever that is taken */
};

/* Reads whole numbers, one a line. The wave repeats when they run out. */
struct wave wave_read(const char *path, double rate_hz);

uint32_t wave_count(const struct wave *wave, int channel, uint64_t sample, double seconds);

#endif
