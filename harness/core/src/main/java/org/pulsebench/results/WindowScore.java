package org.pulsebench.results;

import org.jspecify.annotations.Nullable;

/**
 * One method's score on one window.
 *
 * @param startSeconds counted from the recording's first frame
 * @param ibiErrorMs the mean absolute difference between the two padded interval sequences
 */
public record WindowScore(
    double startSeconds,
    Rhythm reference,
    Rhythm estimate,
    Fallback fallback,
    @Nullable Double ibiErrorMs,
    WaveMatch wave,
    @Nullable Double snrDb) {}
