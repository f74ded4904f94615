/**
 * The untrained methods, which turn a region's mean colours into a waveform that rises with blood
 * volume.
 *
 * <p>May use: api, signal.
 */
@NullMarked
package org.pulsebench.internal.rough;

import org.jspecify.annotations.NullMarked;
