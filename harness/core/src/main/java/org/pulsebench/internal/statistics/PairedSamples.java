package org.pulsebench.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.results.Interval;

/** One statistic under two conditions, a and b, on the same subjects. */
public final class PairedSamples {
  /** Up to this many subjects, every permutation is tried. */
  private static final int EXACT_SUBJECTS = 14;

  private static final int RANDOM_PERMUTATIONS = 19_999;
  private static final long SEED = 2;

  /** Differences this close, relative to the statistic, are ties that rounding pulled apart. */
  private static final double TIE = 1e-11;

  private final Statistic statistic;
  private final int subjects;

  /** All of a's subjects, then all of b's. */
  private final Sums[] parts;

  /** Both lists hold the same subjects in the same order. */
  public PairedSamples(Statistic statistic, List<Sums> a, List<Sums> b) {
    if (a.size() != b.size()) {
      throw new IllegalArgumentException("cannot pair " + a.size() + " subjects with " + b.size());
    }
    this.statistic = statistic;
    subjects = a.size();
    parts = Stream.concat(a.stream(), b.stream()).toArray(Sums[]::new);
  }

  public int subjects() {
    return subjects;
  }

  /** The statistic of a minus that of b; NaN if either is undefined. */
  public double difference() {
    return of(range(0)) - of(range(subjects));
  }

  /** The bootstrap interval of the difference. */
  public @Nullable Interval interval() {
    return Bootstrap.interval(subjects, figure());
  }

  /** The difference's jackknife standard error; null if it is undefined without some subject. */
  public @Nullable StandardError standardError() {
    double[] without = new double[subjects];
    figure().of(range(0), without);
    double size = Bootstrap.jackknifeError(without);
    return subjects > 1 && Double.isFinite(size) ? new StandardError(size, subjects - 1) : null;
  }

  private Bootstrap.Resampled figure() {
    Sums[] b = Arrays.copyOfRange(parts, subjects, parts.length);
    double[] bWithout = new double[subjects];
    return (picks, without) -> {
      double difference =
          statistic.jackknife(parts, picks, without) - statistic.jackknife(b, picks, bWithout);
      for (int i = 0; i < subjects; i++) {
        without[i] -= bWithout[i];
      }
      return difference;
    };
  }

  /**
   * The one-sided p-value, in the direction of the observed difference, of a test that swaps a and
   * b within subjects.
   */
  public double oneSidedP() {
    double observed = difference();
    double sign = observed < 0 ? -1 : 1;
    double bar = Math.abs(observed) - TIE * Math.abs(of(range(0)));
    SplittableRandom random = new SplittableRandom(SEED);
    int[] a = new int[subjects];
    int[] b = new int[subjects];
    int extreme = 0;
    for (int permutation = 0; permutation < permutations(subjects); permutation++) {
      for (int i = 0; i < subjects; i++) {
        // The first permutation swaps nothing, so a p-value is never 0.
        int swap =
            subjects <= EXACT_SUBJECTS || permutation == 0
                ? (permutation >> i) & 1
                : random.nextInt() & 1;
        a[i] = i + swap * subjects;
        b[i] = i + (1 - swap) * subjects;
      }
      double permuted = sign * (of(a) - of(b));
      if (Double.isNaN(permuted) || permuted >= bar) {
        extreme++;
      }
    }
    return extreme / (double) permutations(subjects);
  }

  public double twoSidedP() {
    return Math.min(1, 2 * oneSidedP());
  }

  /** Raised by what the seeds add to the difference's error, which no swap within subjects sees. */
  public double twoSidedP(StandardError ofSeeds) {
    StandardError ofSubjects = standardError();
    return ofSubjects == null ? twoSidedP() : ofSeeds.weaken(twoSidedP(), difference(), ofSubjects);
  }

  /** The one-sided p-value that results when every subject moves the same way. */
  public double smallestOneSidedP() {
    return smallestOneSidedP(subjects);
  }

  static double smallestOneSidedP(int subjects) {
    return 1.0 / permutations(subjects);
  }

  private static int permutations(int subjects) {
    return subjects <= EXACT_SUBJECTS ? 1 << subjects : RANDOM_PERMUTATIONS + 1;
  }

  private double of(int[] picks) {
    return statistic.of(Sums.total(parts, picks));
  }

  private int[] range(int first) {
    return IntStream.range(first, first + subjects).toArray();
  }
}
