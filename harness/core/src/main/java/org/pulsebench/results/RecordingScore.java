package org.pulsebench.results;

import org.jspecify.annotations.Nullable;

/**
 * What needs more than one window, for one method and recording. Null is undefined.
 *
 * @param lagSeconds how far the reference is behind the estimate
 * @param spanSeconds the length of the stitched windows
 */
public record RecordingScore(
    @Nullable Double lagSeconds,
    double spanSeconds,
    @Nullable Variability referenceVariability,
    @Nullable Variability estimateVariability,
    @Nullable BeatShape referenceShape,
    @Nullable BeatShape estimateShape,
    @Nullable Double shapePearson) {}
