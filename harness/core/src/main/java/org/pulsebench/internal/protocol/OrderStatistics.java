package org.pulsebench.internal.protocol;

import java.util.Arrays;

/** Order statistics that pass over missing samples. */
final class OrderStatistics {
  private OrderStatistics() {}

  /** The finite value nearest to a share of the way up; NaN if there is none. */
  static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    int count = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        sorted[count++] = value;
      }
    }
    Arrays.sort(sorted, 0, count);
    return count == 0 ? Double.NaN : sorted[(int) Math.round(share * (count - 1))];
  }

  /** The highest less the lowest of some values; NaN if none is there. */
  static double range(double[] values, Span span) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = span.from(); i < span.end(); i++) {
      low = values[i] < low ? values[i] : low;
      high = values[i] > high ? values[i] : high;
    }
    return high >= low ? high - low : Double.NaN;
  }
}
