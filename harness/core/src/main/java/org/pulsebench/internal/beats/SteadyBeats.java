package org.pulsebench.internal.beats;

import java.util.Arrays;

/**
 * Keeps, by dynamic programming, the sequence of crests that is worth most for its departure from
 * an expected period.
 */
final class SteadyBeats {
  /** The cost of an interval, in local standard deviations, per squared log of its excess. */
  private static final double STIFFNESS = 5;

  /** Longer intervals, in periods, are breaks. All breaks cost the same. */
  private static final double BREAK_PERIODS = 2.5;

  private SteadyBeats() {}

  /** The indices of the crests that are kept. */
  static int[] choose(double[] times, double[] worths, PeriodGuide guide) {
    int count = times.length;
    double[] scores = new double[count];
    int[] previous = new int[count];
    int far = 0;
    int bestFar = -1;
    for (int i = 0; i < count; i++) {
      double period = guide.periodSecondsAt(times[i]);
      for (; times[i] - times[far] > BREAK_PERIODS * period; far++) {
        bestFar = bestFar < 0 || scores[far] > scores[bestFar] ? far : bestFar;
      }
      double best = bestFar < 0 ? 0 : scores[bestFar] - cost(BREAK_PERIODS);
      previous[i] = bestFar;
      for (int j = far; j < i; j++) {
        double score = scores[j] - cost((times[i] - times[j]) / period);
        if (score > best) {
          best = score;
          previous[i] = j;
        }
      }
      scores[i] = best + worths[i];
    }
    int last = count - 1;
    for (int i = far; i < count; i++) {
      last = scores[i] > scores[last] ? i : last;
    }
    int[] sequence = new int[count];
    int first = count;
    for (int i = last; i >= 0; i = previous[i]) {
      sequence[--first] = i;
    }
    return Arrays.copyOfRange(sequence, first, count);
  }

  private static double cost(double periods) {
    double excess = Math.log(periods);
    return STIFFNESS * excess * excess;
  }
}
