/* The ways in which a host reaches the board. */
#ifndef HOSTS_H
#define HOSTS_H

#include "board.h"

/* Time passes only when the host asks, so a test gives the same bytes on every run and machine.
 *
 * Lines on stdin:   fault KIND CHANNELS START END
 *                   run CYCLES [HEX]              bytes for the firmware
 * Answer to "run":  sample CHANNEL CYCLE COUNT    for each sample that a sensor took
 *                   sensor CHANNEL RATE_HZ STATUS MODE ADC_CONFIG RED_CURRENT OVERFLOWED
 *                   wires BAUD SHORTEST_SCL_PERIOD DROPPED FLIPPED
 *                   paused CYCLE [HEX]            bytes from the firmware
 *              or:  halted REASON
 */
void serve_in_lockstep(const struct setup *setup);

struct port_options {
  int tcp_port;        /* on loopback; 0 for any; negative for a pseudo-terminal */
  double epoch_ms;     /* on the monotonic clock, when the waves began; 0 for each power-on */
  bool fast;           /* do not keep to real time once the host has stopped sending */
  bool end_with_stdin; /* so that the board does not outlive a parent that was killed */
};

/* Prints "port NAME". Each time the port is opened, the board starts from power-on. */
void serve_on_port(const struct setup *setup, struct port_options options);

#endif
