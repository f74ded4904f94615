package org.pulsebench.internal.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction for a family of tests. */
public final class Holm {
  /** The family's false-alarm rate that every verdict is held to. */
  public static final double LEVEL = 0.05;

  private Holm() {}

  /** The adjusted p-values, in the order given. */
  public static double[] adjust(double[] p) {
    List<Integer> ascending =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double largest = 0;
    for (int rank = 0; rank < p.length; rank++) {
      int test = ascending.get(rank);
      largest = Math.max(largest, Math.min(1, (p.length - rank) * p[test]));
      adjusted[test] = largest;
    }
    return adjusted;
  }

  /** Whether a test whose p-value cannot fall below {@code smallestP} can ever be significant. */
  public static boolean canReject(double smallestP, int tests) {
    return smallestP * tests <= LEVEL;
  }
}
