package org.pulsebench.internal.statistics;

import org.pulsebench.results.Interval;

/** The values that a figure can take. */
public record Range(double least, double most) {
  public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Range NOT_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);
  public static final Range SHARE = new Range(0, 1);
  public static final Range CORRELATION = new Range(-1, 1);

  /** The values that one such figure minus another can take. */
  public Range ofDifference() {
    return new Range(least - most, most - least);
  }

  public Interval clip(Interval interval) {
    return new Interval(clip(interval.low()), clip(interval.high()));
  }

  private double clip(double value) {
    return Math.max(least, Math.min(most, value));
  }
}
