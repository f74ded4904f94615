package org.pulsebench.results;

import org.jspecify.annotations.Nullable;

/** How one window's waveform matches the reference, at the recording's lag. Null is undefined. */
public record WaveMatch(
    @Nullable Double rmse,
    @Nullable Double mape,
    @Nullable Double pearson,
    @Nullable Double cosine,
    @Nullable Double pearsonZeroLag) {}
