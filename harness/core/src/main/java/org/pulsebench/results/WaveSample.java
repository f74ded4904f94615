package org.pulsebench.results;

import org.jspecify.annotations.Nullable;

/**
 * One window's waveforms, kept for the report's viewer. Beats count from the window's start.
 *
 * @param rough the model's input; null for a method that has no other
 */
public record WaveSample(
    Trial trial,
    double startSeconds,
    double rateHz,
    float @Nullable [] rough,
    float[] estimate,
    float[] reference,
    double[] estimateBeatsSeconds,
    double[] referenceBeatsSeconds) {}
