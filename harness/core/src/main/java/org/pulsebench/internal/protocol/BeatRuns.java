package org.pulsebench.internal.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.internal.signal.Samples;

/**
 * The beats of a strap or an ECG.
 *
 * @param runs unbroken, and each of three or more beats
 */
public record BeatRuns(List<double[]> runs) {
  /** An interval this many times the usual one spans beats that the sensor missed. */
  private static final double LOST = 2.5;

  /** The usual interval is the median of this many on each side. */
  private static final int NEIGHBOURS = 10;

  /** Splits runs further, wherever contact was lost without the file saying so. */
  public static BeatRuns of(List<double[]> given) {
    List<double[]> runs = new ArrayList<>();
    for (double[] run : given) {
      double[] beats = Arrays.stream(run).filter(Double::isFinite).sorted().distinct().toArray();
      double[] intervals = Samples.differences(beats);
      for (int from = 0, to = 1; to <= beats.length; to++) {
        if (to == beats.length || intervals[to - 1] > LOST * usual(intervals, to - 1)) {
          if (to - from >= 3) {
            runs.add(Arrays.copyOfRange(beats, from, to));
          }
          from = to;
        }
      }
    }
    return new BeatRuns(List.copyOf(runs));
  }

  /** The beats from one time up to another, counted from the first of the two. */
  double[] between(double fromSeconds, double toSeconds) {
    return runs.stream()
        .flatMapToDouble(
            run -> Arrays.stream(run, firstFrom(run, fromSeconds), firstFrom(run, toSeconds)))
        .map(time -> time - fromSeconds)
        .toArray();
  }

  /** Whether each sample lies within an interval of a run's beats. Two runs never touch. */
  boolean[] cover(double rateHz, int length) {
    boolean[] covered = new boolean[length];
    for (double[] run : runs) {
      double[] intervals = Samples.differences(run);
      double start = run[0] - usual(intervals, 0);
      double end = run[run.length - 1] + usual(intervals, intervals.length - 1);
      int from = (int) Math.max(0, Math.min(length, Math.floor(start * rateHz)));
      Arrays.fill(
          covered, from, (int) Math.max(from, Math.min(length, Math.ceil(end * rateHz))), true);
    }
    for (int i = 1; i < runs.size(); i++) {
      double[] before = runs.get(i - 1);
      long middle = Math.round((before[before.length - 1] + runs.get(i)[0]) / 2 * rateHz);
      if (middle >= 0 && middle < length) {
        covered[(int) middle] = false;
      }
    }
    return covered;
  }

  private static double usual(double[] intervals, int at) {
    return Samples.median(
        Arrays.copyOfRange(
            intervals,
            Math.max(0, at - NEIGHBOURS),
            Math.min(intervals.length, at + NEIGHBOURS + 1)));
  }

  private static int firstFrom(double[] run, double seconds) {
    int found = Arrays.binarySearch(run, seconds);
    return found >= 0 ? found : -found - 1;
  }
}
