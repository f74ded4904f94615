/**
 * The untrained methods, which turn a region's mean colours into a waveform that rises with blood
 * volume. Each is a {@link org.pulsebench.api.RoughMethod}, and uses only {@code signal}.
 */
package org.pulsebench.internal.rough;
