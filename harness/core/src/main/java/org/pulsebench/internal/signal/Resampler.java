package org.pulsebench.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;

/** Moves samples onto an even grid by cubic spline, with a low-pass first when going down. */
public final class Resampler {
  /** Up to this ratio of rates, what could alias lies at the very top of the spectrum. */
  private static final double SAME_RATE = 1.05;

  private static final double CUTOFF_SHARE = 0.4;

  /** Stamps closer than this share of the usual interval would make the spline swing. */
  private static final double REPEAT_SHARE = 0.25;

  private static final double HOLE_INTERVALS = 4.5;

  private Resampler() {}

  /** The same stretch of time at another rate. The samples must be finite. */
  public static Signal toRate(Signal signal, double rateHz) {
    if (rateHz == signal.rateHz()) {
      return signal;
    }
    int length = (int) Math.round(signal.seconds() * rateHz);
    return new Signal(length == 0 ? new double[0] : fromEven(signal, 0, rateHz, length), rateHz);
  }

  /**
   * The values at {@code i / rateHz} on the series' own clock. Repeated stamps are averaged.
   *
   * @param maxGapSeconds the longest distance between two samples that is bridged
   * @return NaN within longer gaps, and more than one sample before the start or after the end
   */
  public static Signal onGrid(Series series, double rateHz, int length, double maxGapSeconds) {
    double[] out = new double[length];
    Arrays.fill(out, Double.NaN);
    for (Series run : runs(series, maxGapSeconds)) {
      fill(out, bridged(merged(run)), rateHz);
    }
    return new Signal(out, rateHz);
  }

  /** The stretches of finite samples in which no two neighbours are further apart than a gap. */
  public static List<Series> runs(Series series, double maxGapSeconds) {
    List<Series> runs = new ArrayList<>();
    double[] times = new double[series.length()];
    double[] values = new double[series.length()];
    int count = 0;
    for (int i = 0; i < series.length(); i++) {
      if (!Double.isFinite(series.values()[i])) {
        continue;
      }
      if (count > 0 && series.timesSeconds()[i] - times[count - 1] > maxGapSeconds) {
        runs.add(first(count, times, values));
        count = 0;
      }
      times[count] = series.timesSeconds()[i];
      values[count++] = series.values()[i];
    }
    if (count > 0) {
      runs.add(first(count, times, values));
    }
    return runs;
  }

  private static Series merged(Series run) {
    double[] stamps = run.timesSeconds();
    double close = REPEAT_SHARE * (stamps[stamps.length - 1] - stamps[0]) / stamps.length;
    double[] times = new double[stamps.length];
    double[] values = new double[stamps.length];
    int count = 0;
    for (int from = 0, to = 0; from < stamps.length; from = to, count++) {
      double late = 0;
      for (; to < stamps.length && stamps[to] - stamps[from] <= close; to++) {
        late += stamps[to] - stamps[from];
        values[count] += run.values()[to];
      }
      times[count] = stamps[from] + late / (to - from);
      values[count] /= to - from;
    }
    return first(count, times, values);
  }

  /** Lays a straight line over several missing samples, where a spline would magnify noise. */
  private static Series bridged(Series run) {
    double[] stamps = run.timesSeconds();
    double interval = (stamps[stamps.length - 1] - stamps[0]) / stamps.length;
    double[] times = new double[2 * stamps.length];
    double[] values = new double[2 * stamps.length];
    int count = 0;
    for (int i = 0; i < stamps.length; i++) {
      double gap = i == 0 ? 0 : stamps[i] - stamps[i - 1];
      int parts = gap > HOLE_INTERVALS * interval ? (int) (gap / interval) : 1;
      for (int left = parts - 1; left > 0; left--) {
        times[count] = stamps[i] - gap * left / parts;
        values[count++] = run.values()[i] - (run.values()[i] - run.values()[i - 1]) * left / parts;
      }
      times[count] = stamps[i];
      values[count++] = run.values()[i];
    }
    return first(count, times, values);
  }

  private static void fill(double[] out, Series run, double rateHz) {
    if (run.length() < 2) {
      return;
    }
    double[] times = run.timesSeconds();
    double start = times[0];
    double end = times[times.length - 1];
    double interval = (end - start) / (times.length - 1);
    // A sample stands for the interval that it begins; the slack absorbs rounded stamps.
    int from = (int) Math.max(0, Math.ceil(start * rateHz - 0.5));
    int to = (int) Math.min(out.length, Math.floor((end + interval) * rateHz + 0.5));
    if (to <= from) {
      return;
    }
    Spline spline = Spline.through(times, run.values());
    double[] samples =
        1 / interval > SAME_RATE * rateHz
            ? fromEven(
                new Signal(spline.sample(start, interval, times.length), 1 / interval),
                from / rateHz - start,
                rateHz,
                to - from)
            : spline.sample(from / rateHz, 1 / rateHz, to - from);
    System.arraycopy(samples, 0, out, from, samples.length);
  }

  private static double[] fromEven(Signal signal, double startSeconds, double rateHz, int length) {
    double ratio = signal.rateHz() / rateHz;
    Signal smooth = ratio > SAME_RATE ? Butterworth.lowPass(signal, CUTOFF_SHARE * rateHz) : signal;
    return Spline.through(smooth.samples()).sample(startSeconds * signal.rateHz(), ratio, length);
  }

  private static Series first(int count, double[] times, double[] values) {
    return new Series(Arrays.copyOf(times, count), Arrays.copyOf(values, count));
  }
}
