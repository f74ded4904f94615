package org.pulsebench.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pulsebench.results.Interval;

/** Seeded 95 % percentile intervals, from resampling subjects with replacement. */
public final class Bootstrap {
  public static final int RESAMPLES = 5000;
  private static final long SEED = 1;

  private Bootstrap() {}

  /** Null with fewer than two subjects, or if most resamples leave the statistic undefined. */
  public static @Nullable Interval interval(Statistic statistic, List<Sums> subjects) {
    Sums[] parts = subjects.toArray(Sums[]::new);
    return interval(parts.length, picks -> statistic.of(Sums.total(parts, picks)));
  }

  static @Nullable Interval interval(int subjects, ToDoubleFunction<int[]> ofResample) {
    if (subjects < 2) {
      return null;
    }
    SplittableRandom random = new SplittableRandom(SEED);
    int[] picks = new int[subjects];
    double[] values = new double[RESAMPLES];
    int defined = 0;
    for (int resample = 0; resample < RESAMPLES; resample++) {
      for (int i = 0; i < subjects; i++) {
        picks[i] = random.nextInt(subjects);
      }
      double value = ofResample.applyAsDouble(picks);
      if (Double.isFinite(value)) {
        values[defined++] = value;
      }
    }
    if (defined < RESAMPLES / 2) {
      return null;
    }
    Quantiles quantiles = new Quantiles(Arrays.copyOf(values, defined));
    return new Interval(quantiles.at(0.025), quantiles.at(0.975));
  }
}
