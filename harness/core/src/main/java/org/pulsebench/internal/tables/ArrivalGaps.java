package org.pulsebench.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells data that was lost from data that came late. Each delivery has a delay: its stamp less the
 * time that the data up to it accounts for. A late delivery is followed by punctual ones, whereas
 * after a loss every delay stays longer.
 */
public final class ArrivalGaps {
  /** A link that stalls has caught up after this many deliveries, and this long. */
  private static final int CATCH_UP = 12;

  private static final double CATCH_UP_SECONDS = 5;
  private static final int MOST_CATCH_UP = 200;

  /** In units of the usual change of delay, which the least of a dozen delays hardly moves by. */
  private static final double JITTERS = 4;

  private ArrivalGaps() {}

  /** The least loss that can be told from these delays' jitter, and no less than a floor. */
  public static double tolerance(double[] delays, double floorSeconds) {
    double[] changes =
        IntStream.range(1, delays.length)
            .mapToDouble(i -> Math.abs(delays[i] - delays[i - 1]))
            .toArray();
    return changes.length == 0
        ? floorSeconds
        : Math.max(floorSeconds, JITTERS * quantile(changes, 0.5));
  }

  /**
   * The first delivery of each unbroken run, and then their count.
   *
   * @param spacingSeconds the usual time between deliveries
   */
  public static List<Integer> runs(
      double[] delays, double spacingSeconds, double toleranceSeconds) {
    int reach =
        (int) Math.min(MOST_CATCH_UP, Math.max(CATCH_UP, CATCH_UP_SECONDS / spacingSeconds));
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int i = 1; i < delays.length; i++) {
      if (delays[i] <= delays[i - 1]) {
        continue;
      }
      int from = Math.max(starts.get(starts.size() - 1), i - reach);
      int end = Math.min(delays.length, i + reach);
      double[] before = Arrays.copyOfRange(delays, from, i);
      // The last few have had no time to catch up, so they must be later than any before.
      double usual = quantile(before, end - i < CATCH_UP ? 1 : 0.25);
      if (Arrays.stream(delays, i, end).allMatch(delay -> delay - usual > toleranceSeconds)) {
        starts.add(i);
      }
    }
    starts.add(delays.length);
    return starts;
  }

  /** The delay of a run's punctual deliveries. */
  public static double punctual(double[] delays, int from, int end) {
    return quantile(Arrays.copyOfRange(delays, from, end), 0.1);
  }

  /** The sorted value at a share of the way, rounded down. */
  public static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) (share * (sorted.length - 1))];
  }
}
