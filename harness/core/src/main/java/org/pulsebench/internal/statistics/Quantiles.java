package org.pulsebench.internal.statistics;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Quantiles of a sample, interpolated as NumPy does by default. They are NaN if it is empty. */
public final class Quantiles {
  private final Percentile percentile =
      new Percentile().withEstimationType(Percentile.EstimationType.R_7);

  public Quantiles(double[] values) {
    percentile.setData(values);
  }

  /** The value below which this share of the sample lies, for a share above 0 and up to 1. */
  public double at(double share) {
    return percentile.evaluate(100 * share);
  }
}
