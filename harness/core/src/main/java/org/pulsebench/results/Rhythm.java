package org.pulsebench.results;

import org.jspecify.annotations.Nullable;

/** What the scorer read from one waveform. The interval figures are null when undefined. */
public record Rhythm(
    double hrBpm, @Nullable Double avnnMs, @Nullable Double sdnnMs, @Nullable Double rmssdMs) {}
