package org.pulsebench.results;

import org.jspecify.annotations.Nullable;

/**
 * One metric of one method. Null is undefined.
 *
 * @param ci95 from a bootstrap over subjects; null with fewer than two
 * @param definedShare the share of windows, or of recordings, that the value rests on
 * @param seeds null with one seed
 */
public record MetricResult(
    @Nullable Double value, @Nullable Interval ci95, double definedShare, @Nullable Spread seeds) {
  /** How a metric varies from seed to seed: the sample standard deviation and the range. */
  public record Spread(double sd, double min, double max) {}
}
