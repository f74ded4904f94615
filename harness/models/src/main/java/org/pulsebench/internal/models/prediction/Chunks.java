package org.pulsebench.internal.models.prediction;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Covers a window with chunks of one length that overlap by half or more, and joins them. */
final class Chunks {
  private Chunks() {}

  /**
   * A network's level is arbitrary, so each chunk is lifted to the level of those before it, and
   * then faded in.
   *
   * @param pulseFrom the pulse of the chunk that starts at a sample
   */
  static double[] join(int length, int chunk, IntFunction<double[]> pulseFrom) {
    double[] joined = Arrays.copyOf(pulseFrom.apply(0), length);
    int spare = Math.max(0, length - chunk);
    int hops = (spare + chunk / 2 - 1) / Math.max(1, chunk / 2);
    int end = chunk;
    for (int hop = 1; hop <= hops; hop++) {
      int start = (int) ((long) hop * spare / hops);
      double[] next = pulseFrom.apply(start);
      int overlap = end - start;
      double lift = 0;
      for (int i = 0; i < overlap; i++) {
        lift += (joined[start + i] - next[i]) / overlap;
      }
      for (int i = 0; i < chunk; i++) {
        double share = i < overlap ? (1 - Math.cos(Math.PI * (i + 0.5) / overlap)) / 2 : 1;
        joined[start + i] += share * (next[i] + lift - joined[start + i]);
      }
      end = start + chunk;
    }
    return joined;
  }
}
