package org.pulsebench.internal.scoring;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.beats.Beats;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.results.Rhythm;

/** Figures from the intervals between beats. */
public final class Intervals {
  private Intervals() {}

  /** The rate, AVNN, SDNN and RMSSD of unbroken stretches, each of three or more beats. */
  public static Rhythm rhythm(List<Beats> stretches) {
    double[] intervals =
        stretches.stream()
            .flatMapToDouble(beats -> Arrays.stream(beats.intervalsSeconds()))
            .toArray();
    double[] changes =
        stretches.stream()
            .flatMapToDouble(beats -> Arrays.stream(Samples.differences(beats.intervalsSeconds())))
            .toArray();
    double mean = Samples.mean(intervals);
    double sd = Samples.sd(intervals) * Math.sqrt(intervals.length / (intervals.length - 1.0));
    return new Rhythm(
        60 / mean,
        1000 * mean,
        1000 * sd,
        1000 * Math.sqrt(Samples.dot(changes, changes) / changes.length));
  }

  /**
   * The mean distance between two interval sequences, each interval standing for the time that it
   * spans, where both are defined; null if that is nowhere.
   *
   * @param lagSeconds how far the reference is behind the estimate
   */
  static @Nullable Double errorMs(Beats reference, Beats estimate, double lagSeconds) {
    double[] a = reference.timesSeconds();
    double[] b = estimate.timesSeconds();
    double error = 0;
    double seconds = 0;
    for (int i = 1, j = 1; i < a.length && j < b.length; ) {
      double shared = Math.min(a[i], b[j] + lagSeconds) - Math.max(a[i - 1], b[j - 1] + lagSeconds);
      if (shared > 0) {
        error += shared * Math.abs((a[i] - a[i - 1]) - (b[j] - b[j - 1]));
        seconds += shared;
      }
      if (a[i] < b[j] + lagSeconds) {
        i++;
      } else {
        j++;
      }
    }
    return seconds > 0 ? 1000 * error / seconds : null;
  }
}
