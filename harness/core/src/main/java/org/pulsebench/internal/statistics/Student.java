package org.pulsebench.internal.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** Student's t distribution. */
final class Student {
  /** Beyond this many degrees of freedom, the quantiles hardly move. */
  private static final double MOST_FREEDOM = 1000;

  /** A quantile takes a search, and a large run asks for the same few many thousand times. */
  private static final Map<QuantileKey, Double> QUANTILES = new ConcurrentHashMap<>();

  private record QuantileKey(double share, double freedom) {}

  private Student() {}

  /** The degrees of freedom are rounded to a tenth, or from 20 on to a whole number. */
  static double quantile(double share, double freedom) {
    double rounded =
        freedom < 20 ? Math.rint(10 * freedom) / 10 : Math.rint(Math.min(freedom, MOST_FREEDOM));
    return QUANTILES.computeIfAbsent(
        new QuantileKey(share, rounded), key -> with(rounded).inverseCumulativeProbability(share));
  }

  static double twoSidedP(double t, double freedom) {
    return 2 * with(freedom).cumulativeProbability(-Math.abs(t));
  }

  private static TDistribution with(double freedom) {
    return new TDistribution(null, freedom);
  }
}
