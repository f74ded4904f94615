/* One sensor's stream: sets the sensor up, times and sends its samples, and recovers it. */
#ifndef CHANNEL_H
#define CHANNEL_H

#include "protocol.h"

void channel_start(uint8_t index, const struct settings *settings);

/* Does whatever is due while streaming. Never waits for a sensor. */
void channel_serve(uint8_t index);

/* Turns the LED off, and notes whether the sensor is there. */
void channel_rest(uint8_t index);

struct channel_report channel_report(uint8_t index);

#endif
