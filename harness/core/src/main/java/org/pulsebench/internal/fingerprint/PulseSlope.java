package org.pulsebench.internal.fingerprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Series;

/**
 * The smoothed slope of an unbroken stretch of a waveform, on a fine grid. Each value depends on
 * less than half a second around it, so trimming a recording changes nothing in what is left.
 */
record PulseSlope(double[] samples) {
  static final double RATE_HZ = 100;

  private static final double GAP_SECONDS = 0.4;
  private static final double SIGMA_SAMPLES = 5;
  private static final int REACH = 20;
  private static final int UPSTROKE_SPACING = 22;
  private static final double[] KERNEL = kernel();

  /** One for each stretch between gaps. */
  static List<PulseSlope> of(Series pulse) {
    double[] times = new double[pulse.length()];
    double[] values = new double[pulse.length()];
    List<PulseSlope> stretches = new ArrayList<>();
    int count = 0;
    for (int i = 0; i < pulse.length(); i++) {
      double time = pulse.timesSeconds()[i];
      if (!Double.isFinite(time + pulse.values()[i]) || (count > 0 && time <= times[count - 1])) {
        continue;
      }
      if (count > 0 && time - times[count - 1] > GAP_SECONDS) {
        stretches.add(ofStretch(times, values, count));
        count = 0;
      }
      times[count] = time;
      values[count++] = pulse.values()[i];
    }
    if (count > 0) {
      stretches.add(ofStretch(times, values, count));
    }
    return stretches;
  }

  PulseSlope upsideDown() {
    return new PulseSlope(Arrays.stream(samples).map(value -> -value).toArray());
  }

  /** Where the waveform rises most steeply, in samples and fractions of one. */
  double[] upstrokes() {
    double[] found = new double[samples.length / UPSTROKE_SPACING + 1];
    int count = 0;
    for (int i = UPSTROKE_SPACING; i < samples.length - UPSTROKE_SPACING; i++) {
      if (steepestAround(i)) {
        double curvature = samples[i - 1] - 2 * samples[i] + samples[i + 1];
        found[count++] = i + (samples[i - 1] - samples[i + 1]) / (2 * curvature);
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Between samples; the place must lie before the last one. */
  double at(double place) {
    int before = (int) place;
    return samples[before] + (place - before) * (samples[before + 1] - samples[before]);
  }

  private boolean steepestAround(int centre) {
    for (int step = 1; step <= UPSTROKE_SPACING; step++) {
      if (samples[centre - step] >= samples[centre] || samples[centre + step] > samples[centre]) {
        return false;
      }
    }
    return samples[centre] > 0;
  }

  private static PulseSlope ofStretch(double[] times, double[] values, int count) {
    double[] even = cellMeans(times, values, count);
    double[] slope = new double[Math.max(0, even.length - 2 * REACH)];
    for (int i = 0; i < slope.length; i++) {
      for (int step = 1; step <= REACH; step++) {
        slope[i] += KERNEL[step] * (even[i + REACH + step] - even[i + REACH - step]);
      }
    }
    return new PulseSlope(slope);
  }

  /** Means of the line through the samples, so that a fast sensor's noise does not fold down. */
  private static double[] cellMeans(double[] times, double[] values, int count) {
    double[] means = new double[(int) ((times[count - 1] - times[0]) * RATE_HZ)];
    for (int i = 1; i < count; i++) {
      double from = (times[i - 1] - times[0]) * RATE_HZ;
      double to = (times[i] - times[0]) * RATE_HZ;
      for (int cell = (int) from; cell < Math.min(to, means.length) && to > from; cell++) {
        double low = Math.max(from, cell);
        double high = Math.min(to, cell + 1);
        double share = ((low + high) / 2 - from) / (to - from);
        means[cell] += (high - low) * (values[i - 1] + share * (values[i] - values[i - 1]));
      }
    }
    return means;
  }

  /** Half of a Gaussian's derivative. */
  private static double[] kernel() {
    double[] kernel = new double[REACH + 1];
    Arrays.setAll(kernel, i -> i * StrictMath.exp(-i * i / (2 * SIGMA_SAMPLES * SIGMA_SAMPLES)));
    return kernel;
  }
}
