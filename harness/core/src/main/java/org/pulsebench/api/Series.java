package org.pulsebench.api;

import java.util.Arrays;

/**
 * Values with their own timestamps. Times never decrease, but may repeat and may be uneven. A value
 * of NaN marks a missing sample.
 */
public record Series(double[] timesSeconds, double[] values) {
  public Series {
    if (timesSeconds.length != values.length) {
      throw new IllegalArgumentException(
          timesSeconds.length + " times for " + values.length + " values");
    }
  }

  /** Values at a fixed rate, the first at time 0. */
  public static Series evenly(double[] values, double rateHz) {
    double[] times = new double[values.length];
    Arrays.setAll(times, i -> i / rateHz);
    return new Series(times, values);
  }

  public int length() {
    return values.length;
  }
}
