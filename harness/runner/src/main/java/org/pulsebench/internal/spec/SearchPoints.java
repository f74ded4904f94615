package org.pulsebench.internal.spec;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Sobol's sequence with a seeded digital shift. Its first 2^k points put one in each of 2^k equal
 * parts of every axis, and asking for more trials keeps the earlier ones.
 */
final class SearchPoints {
  private static final double CELLS = 0x1p30;

  private final SobolSequenceGenerator sequence;
  private final int[] shifts;

  SearchPoints(int axes, long seed) {
    sequence = new SobolSequenceGenerator(axes);
    shifts = new SplittableRandom(seed).ints(axes, 0, (int) CELLS).toArray();
  }

  /** A position from 0 up to 1 on each axis. */
  double[] next() {
    double[] point = sequence.nextVector();
    Arrays.setAll(point, axis -> ((int) (point[axis] * CELLS) ^ shifts[axis]) / CELLS);
    return point;
  }
}
