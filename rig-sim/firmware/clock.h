/* The board's clock, and the times at which the sensors pulled their INT lines low. */
#ifndef CLOCK_H
#define CLOCK_H

#include <stdbool.h>
#include <stdint.h>

/* One tick is one CPU cycle. The 32-bit count wraps every 268 s: compare only differences. */
#define TICKS_PER_MS (F_CPU / 1000)

void clock_init(void);
uint32_t clock_now(void);

/* Takes the time of the channel's oldest edge since the last call, if there was one. */
bool clock_take_edge(uint8_t channel, uint32_t *ticks);

/* Sleeps until a sensor signals or the timer overflows, which it does every 4 ms. */
void clock_wait(void);

#endif
