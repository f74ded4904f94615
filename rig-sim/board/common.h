/* What every part of the simulated board shares. */
#ifndef COMMON_H
#define COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Simulated time is counted in the microcontroller's cycles since power-on. */
typedef uint64_t cycles;

#define CPU_HZ 16000000
#define CYCLES_PER_MS (CPU_HZ / 1000)
#define NEVER UINT64_MAX
#define CHANNELS 2

#endif
