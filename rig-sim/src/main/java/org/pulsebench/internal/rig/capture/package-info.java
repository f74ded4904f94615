/**
 * Records the sensors, and a camera on the same clock, into a folder; shows them live; compares the
 * two sites. It knows a camera only by an interface.
 *
 * <p>May use: api, beats, capture, files, results, rig.host, signal.
 */
@NullMarked
package org.pulsebench.internal.rig.capture;

import org.jspecify.annotations.NullMarked;
