package org.pulsebench.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A recording's averaged beat, scaled so that its foot is 0 and its main peak 1.
 *
 * @param t1Seconds rise time
 * @param t2Seconds fall time
 * @param h1 the main peak's height, in standard deviations of the waveform
 * @param h2 the notch's height in the same unit; null if there is none
 * @param h3 the second peak's height in the same unit; null if there is none
 * @param beat the averaged beat, from foot to foot
 */
public record BeatShape(
    double t1Seconds,
    double t2Seconds,
    double h1,
    @Nullable Double h2,
    @Nullable Double h3,
    List<Double> beat) {}
