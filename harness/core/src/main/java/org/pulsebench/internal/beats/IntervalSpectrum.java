package org.pulsebench.internal.beats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Series;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.results.Variability;

/** LF, HF and breathing rate from the Lomb-Scargle periodogram of beat intervals. */
public final class IntervalSpectrum {
  /** One cycle of the slowest LF wave. */
  public static final double LEAST_SECONDS = 25;

  private static final double LOW_HZ = 0.04;
  private static final double STEP_HZ = 0.001;
  private static final int LF_BINS = 110;
  private static final int BINS = 360;

  /** Longer recordings are cut into parts, whose periodograms are added. */
  private static final double PART_SECONDS = 300;

  /** An interval further than this share from the median of its neighbours is not a normal one. */
  private static final double NORMAL_SHARE = 0.3;

  private static final int NEIGHBOURS = 5;

  private IntervalSpectrum() {}

  /**
   * Null when the normal intervals last under 25 s, or do not vary.
   *
   * @param stretches the beats of each unbroken stretch, in order and on one clock
   */
  public static @Nullable Variability of(List<Beats> stretches) {
    Series normal = normalIntervals(stretches);
    double seconds = Arrays.stream(normal.values()).sum();
    if (seconds < LEAST_SECONDS) {
      return null;
    }
    double[] power = new double[BINS];
    int parts = (int) Math.ceil(seconds / PART_SECONDS);
    for (int part = 0; part < parts; part++) {
      int from = (int) ((long) part * normal.length() / parts);
      int to = (int) ((part + 1L) * normal.length() / parts);
      addPeriodogram(
          Arrays.copyOfRange(normal.timesSeconds(), from, to),
          Arrays.copyOfRange(normal.values(), from, to),
          power);
    }
    double lf = Arrays.stream(power, 0, LF_BINS).sum();
    double hf = Arrays.stream(power, LF_BINS, BINS).sum();
    if (!(lf > 0 && hf > 0)) {
      return null;
    }
    return new Variability(lf / (lf + hf), hf / (lf + hf), lf / hf, hz(breathingBin(power)));
  }

  /** The highest peak in the HF band, rather than the flank of an LF peak at its edge. */
  private static int breathingBin(double[] power) {
    int from = LF_BINS;
    while (from < BINS - 1 && power[from] < power[from - 1]) {
      from++;
    }
    return BeatPoints.extreme(power, from, BINS - 1, 1);
  }

  private static double hz(int bin) {
    return LOW_HZ + (bin + 0.5) * STEP_HZ;
  }

  /** Each normal interval, at the time of the beat that ends it. */
  private static Series normalIntervals(List<Beats> stretches) {
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (Beats beats : stretches) {
      double[] intervals = beats.intervalsSeconds();
      for (int i = 0; i < intervals.length; i++) {
        double usual =
            Samples.median(
                Arrays.copyOfRange(
                    intervals,
                    Math.max(0, i - NEIGHBOURS),
                    Math.min(intervals.length, i + NEIGHBOURS + 1)));
        if (Math.abs(intervals[i] / usual - 1) <= NORMAL_SHARE) {
          times.add(beats.timesSeconds()[i + 1]);
          values.add(intervals[i]);
        }
      }
    }
    return new Series(times.build().toArray(), values.build().toArray());
  }

  /** The power of the least-squares sinusoid at each frequency, which is Lomb's definition. */
  private static void addPeriodogram(double[] times, double[] values, double[] power) {
    double mean = Samples.mean(values);
    double[] yc = new double[BINS];
    double[] ys = new double[BINS];
    double[] cc = new double[BINS];
    double[] cs = new double[BINS];
    for (int i = 0; i < times.length; i++) {
      double turn = 2 * Math.PI * (times[i] - times[0]);
      double stepCos = Math.cos(turn * STEP_HZ);
      double stepSin = Math.sin(turn * STEP_HZ);
      double cos = Math.cos(turn * hz(0));
      double sin = Math.sin(turn * hz(0));
      for (int bin = 0; bin < BINS; bin++) {
        yc[bin] += (values[i] - mean) * cos;
        ys[bin] += (values[i] - mean) * sin;
        cc[bin] += cos * cos;
        cs[bin] += cos * sin;
        double nextCos = cos * stepCos - sin * stepSin;
        sin = sin * stepCos + cos * stepSin;
        cos = nextCos;
      }
    }
    for (int bin = 0; bin < BINS; bin++) {
      double ss = times.length - cc[bin];
      power[bin] +=
          (ss * yc[bin] * yc[bin] - 2 * cs[bin] * yc[bin] * ys[bin] + cc[bin] * ys[bin] * ys[bin])
              / (2 * (cc[bin] * ss - cs[bin] * cs[bin]));
    }
  }
}
