/**
 * Finds the beats and the rate in one waveform, whether it is an estimate or a reference. It knows
 * nothing of windows or methods.
 *
 * <p>May use: api, results, signal.
 */
@NullMarked
package org.pulsebench.internal.beats;

import org.jspecify.annotations.NullMarked;
