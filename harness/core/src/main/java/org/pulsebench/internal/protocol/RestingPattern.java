package org.pulsebench.internal.protocol;

import java.util.List;

/** A slow, coarsely quantised pulse rests between its beats. Such rests are no fault. */
final class RestingPattern {
  /** No heart rests for this long between beats. */
  static final double LONGEST_REST_SECONDS = 2;

  /** Rests that come at least this often, on average, belong to the signal. */
  private static final double EVERY_SECONDS = 4;

  private static final double SHORTEST_SECONDS = 0.3;
  private static final double ALIKE = 0.6;

  private RestingPattern() {}

  /** Whether a rest is brief, or is one of many like it. */
  static boolean explains(Span rest, List<Span> rests, double[] times) {
    double seconds = rest.seconds(times);
    if (seconds < SHORTEST_SECONDS || seconds >= LONGEST_REST_SECONDS) {
      return seconds < SHORTEST_SECONDS;
    }
    long many = (long) Math.max(3, (times[times.length - 1] - times[0]) / EVERY_SECONDS);
    return rests.stream()
            .filter(other -> other.seconds(times) >= ALIKE * seconds)
            .limit(many)
            .count()
        == many;
  }
}
