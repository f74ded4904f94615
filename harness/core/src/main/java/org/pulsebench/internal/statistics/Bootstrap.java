package org.pulsebench.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.pulsebench.results.Interval;

/**
 * Seeded 95 % intervals by the studentised bootstrap over subjects. Each resample is measured in
 * its own jackknife standard error, so an interval reaches further on the side of a long tail.
 */
public final class Bootstrap {
  public static final int RESAMPLES = 5000;
  private static final long SEED = 1;

  /** Fewer subjects have too few distinct resamples, and get Student's interval. */
  private static final int FEWEST_TO_RESAMPLE = 5;

  /**
   * No side reaches further than this many times Student's. Resamples that miss a lone outlier have
   * almost no spread, and would put the end at hundreds of bpm.
   */
  private static final double FURTHEST = 3;

  /** Three points leave two to the jackknife, whose correlation is always 1 or -1. */
  private static final int FEWEST_TO_CORRELATE = 4;

  private static final double ALMOST_ONE = 1 - 1e-9;

  private Bootstrap() {}

  /** A figure of some subjects, each counted as often as it is picked. */
  @FunctionalInterface
  interface Resampled {
    /** Also fills {@code without} with the figure that leaving out each pick gives. */
    double of(int[] picks, double[] without);
  }

  /** Null with fewer than two subjects, or if the figure is undefined without one of them. */
  public static @Nullable Interval interval(Statistic statistic, List<Sums> subjects) {
    Sums[] parts = subjects.toArray(Sums[]::new);
    Resampled figure = (picks, without) -> statistic.jackknife(parts, picks, without);
    if (statistic != Statistic.PEARSON) {
      return interval(parts.length, figure);
    }
    Sums total = Sums.total(subjects);
    Interval z = total.n() < FEWEST_TO_CORRELATE ? null : interval(parts.length, fisher(figure));
    double r = statistic.of(total);
    return z == null
        ? null
        : new Interval(
            Math.min(r, StrictMath.tanh(z.low())), Math.max(r, StrictMath.tanh(z.high())));
  }

  static @Nullable Interval interval(int subjects, Resampled figure) {
    if (subjects < 2) {
      return null;
    }
    double[] without = new double[subjects];
    double value = figure.of(IntStream.range(0, subjects).toArray(), without);
    double error = jackknifeError(without);
    if (!Double.isFinite(value + error)) {
      return null;
    }
    double student = Student.quantile(0.975, subjects - 1);
    if (subjects < FEWEST_TO_RESAMPLE || error == 0) {
      return new Interval(value - student * error, value + student * error);
    }
    double[] pivots = pivots(subjects, figure, value, FURTHEST * student);
    if (pivots.length < RESAMPLES / 2) {
      return null;
    }
    Quantiles quantiles = new Quantiles(pivots);
    return new Interval(
        value - error * Math.max(0, quantiles.at(1 - tail(subjects))),
        value - error * Math.min(0, quantiles.at(tail(subjects))));
  }

  static double jackknifeError(double[] without) {
    double mean = 0;
    for (double value : without) {
      mean += value;
    }
    mean /= without.length;
    double squares = 0;
    for (double value : without) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares * (without.length - 1) / without.length);
  }

  /** How many of its own standard errors each resample lies from the value, where defined. */
  private static double[] pivots(int subjects, Resampled figure, double value, double furthest) {
    SplittableRandom random = new SplittableRandom(SEED);
    int[] picks = new int[subjects];
    double[] without = new double[subjects];
    double[] pivots = new double[RESAMPLES];
    int defined = 0;
    for (int resample = 0; resample < RESAMPLES; resample++) {
      for (int i = 0; i < subjects; i++) {
        picks[i] = random.nextInt(subjects);
      }
      double shift = figure.of(picks, without) - value;
      double pivot = shift == 0 ? 0 : shift / jackknifeError(without);
      if (!Double.isNaN(pivot)) {
        pivots[defined++] = Math.max(-furthest, Math.min(furthest, pivot));
      }
    }
    return Arrays.copyOf(pivots, defined);
  }

  /**
   * The share left out at each end: 2.0 % with 12 subjects, and nearing 2.5 % with many. A few
   * subjects show less of a long tail than there is, so the normal quantile is stretched by the
   * root of n / (n - 1).
   */
  private static double tail(int subjects) {
    return Erf.erfc(1.96 * Math.sqrt(subjects / (subjects - 1.0) / 2)) / 2;
  }

  /** On Fisher's scale, a correlation's spread depends little on its size. */
  private static Resampled fisher(Resampled correlation) {
    return (picks, without) -> {
      double r = correlation.of(picks, without);
      for (int i = 0; i < without.length; i++) {
        without[i] = fisher(without[i]);
      }
      return fisher(r);
    };
  }

  private static double fisher(double r) {
    double inside = Math.max(-ALMOST_ONE, Math.min(ALMOST_ONE, r));
    return StrictMath.log((1 + inside) / (1 - inside)) / 2;
  }
}
