package org.pulsebench.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.results.Interval;

/** One statistic under two conditions, a and b, on the same subjects. */
public final class Paired {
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
  public Paired(Statistic statistic, List<Sums> a, List<Sums> b) {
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
    Sums[] b = Arrays.copyOfRange(parts, subjects, parts.length);
    return Bootstrap.interval(subjects, picks -> of(picks) - statistic.of(Sums.total(b, picks)));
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
    for (int permutation = 0; permutation < permutations(); permutation++) {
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
    return extreme / (double) permutations();
  }

  public double twoSidedP() {
    return Math.min(1, 2 * oneSidedP());
  }

  /** The one-sided p-value that results when every subject moves the same way. */
  public double smallestOneSidedP() {
    return 1.0 / permutations();
  }

  private int permutations() {
    return subjects <= EXACT_SUBJECTS ? 1 << subjects : RANDOM_PERMUTATIONS + 1;
  }

  private double of(int[] picks) {
    return statistic.of(Sums.total(parts, picks));
  }

  private int[] range(int first) {
    return IntStream.range(first, first + subjects).toArray();
  }
}
