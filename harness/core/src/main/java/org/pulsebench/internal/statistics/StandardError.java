package org.pulsebench.internal.statistics;

import org.apache.commons.math3.stat.StatUtils;
import org.pulsebench.results.Interval;

/** How far one source of chance moves a figure, and the degrees of freedom of that estimate. */
public record StandardError(double size, double freedom) {
  public static final StandardError NONE = new StandardError(0, 1);

  /** A spread below this share of the values is the rounding error of equal values. */
  private static final double ROUNDING = 1e-12;

  /** Of the mean of independent values, such as a figure under each seed. */
  public static StandardError ofMean(double[] values) {
    if (values.length < 2) {
      return NONE;
    }
    double size = Math.sqrt(StatUtils.variance(values) / values.length);
    return size > ROUNDING * Math.abs(values[0])
        ? new StandardError(size, values.length - 1)
        : NONE;
  }

  /** Both sources together, by Welch and Satterthwaite. */
  public StandardError plus(StandardError other) {
    if (size == 0 || other.size == 0) {
      return size == 0 && other.size > 0 ? other : this;
    }
    double both = Math.hypot(size, other.size);
    double mine = Math.pow(size / both, 2);
    return new StandardError(
        both, 1 / (mine * mine / freedom + (1 - mine) * (1 - mine) / other.freedom));
  }

  /** An interval over subjects, with this further source added on each side of the value. */
  public Interval widen(Interval interval, double value, int subjects) {
    return size == 0
        ? interval
        : new Interval(
            value - widen(value - interval.low(), subjects - 1),
            value + widen(interval.high() - value, subjects - 1));
  }

  /**
   * The two-sided p-value of a difference, given the one that a test over subjects found, with this
   * further source added. It is never the smaller.
   */
  double weaken(double p, double difference, StandardError ofSubjects) {
    if (size == 0 || p >= 1) {
      return p;
    }
    // The error that gives p in a t test. It overstates where p is as small as the test allows.
    double implied = Math.abs(difference) / Student.quantile(1 - p / 2, ofSubjects.freedom);
    StandardError both =
        plus(new StandardError(Math.min(implied, ofSubjects.size), ofSubjects.freedom));
    return Math.max(p, Student.twoSidedP(difference / both.size, both.freedom));
  }

  /** Half the width of Student's 95 % interval. */
  double margin() {
    return size * Student.quantile(0.975, freedom);
  }

  private double widen(double margin, int subjectFreedom) {
    double implied = margin / Student.quantile(0.975, subjectFreedom);
    return Math.max(margin, plus(new StandardError(implied, subjectFreedom)).margin());
  }
}
