package org.pulsebench.results;

import org.jspecify.annotations.Nullable;

/**
 * One metric of one method. Null is undefined.
 *
 * @param ci95 from a bootstrap over subjects, widened by the seeds' spread; null with fewer than
 *     two subjects
 * @param definedShare the share of windows, or of recordings, that the value rests on
 * @param seeds null with one seed
 * @param beatsControls whether the value is better than every control's; null for a control, and if
 *     the value is undefined or no control defines the metric
 */
public record MetricResult(
    @Nullable Double value,
    @Nullable Interval ci95,
    double definedShare,
    @Nullable Spread seeds,
    @Nullable Boolean beatsControls) {
  /** Not held against any control. */
  public MetricResult(
      @Nullable Double value,
      @Nullable Interval ci95,
      double definedShare,
      @Nullable Spread seeds) {
    this(value, ci95, definedShare, seeds, null);
  }

  /** How a metric varies from seed to seed: the sample standard deviation and the range. */
  public record Spread(double sd, double min, double max) {}
}
