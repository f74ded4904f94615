package org.pulsebench.internal.statistics;

import org.pulsebench.results.Interval;

/** The values that a figure can take. */
public record ValueRange(double least, double most) {
  public static final ValueRange ANY =
      new ValueRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final ValueRange NOT_NEGATIVE = new ValueRange(0, Double.POSITIVE_INFINITY);
  public static final ValueRange SHARE = new ValueRange(0, 1);
  public static final ValueRange CORRELATION = new ValueRange(-1, 1);

  /** The values that one such figure minus another can take. */
  public ValueRange ofDifference() {
    return new ValueRange(least - most, most - least);
  }

  public Interval clip(Interval interval) {
    return new Interval(clip(interval.low()), clip(interval.high()));
  }

  private double clip(double value) {
    return Math.max(least, Math.min(most, value));
  }
}
