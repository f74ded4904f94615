package org.pulsebench.internal.scoring;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.results.WaveMatch;

/** How closely one window's waveform follows its reference. */
final class WaveMetrics {
  static final WaveMatch UNDEFINED = new WaveMatch(null, null, null, null, null);

  private WaveMetrics() {}

  /**
   * Compares the samples that overlap at a lag, each waveform scaled to 0-1. MAPE is taken on 1-2
   * instead, where no value is near zero.
   */
  static WaveMatch match(double[] reference, double[] estimate, int lagSamples) {
    int count = reference.length - Math.abs(lagSamples);
    double[] truth = unitRange(reference, Math.max(0, lagSamples), count);
    double[] guess = unitRange(estimate, Math.max(0, -lagSamples), count);
    double squares = 0;
    double shares = 0;
    for (int i = 0; i < count; i++) {
      squares += (guess[i] - truth[i]) * (guess[i] - truth[i]);
      shares += Math.abs(guess[i] - truth[i]) / (1 + truth[i]);
    }
    return new WaveMatch(
        defined(Math.sqrt(squares / count)),
        defined(shares / count),
        defined(Samples.pearson(truth, guess)),
        defined(
            Samples.dot(truth, guess)
                / Math.sqrt(Samples.dot(truth, truth) * Samples.dot(guess, guess))),
        defined(Samples.pearson(reference, estimate)));
  }

  static @Nullable Double defined(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private static double[] unitRange(double[] samples, int from, int count) {
    double[] out = Arrays.copyOfRange(samples, from, from + count);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double sample : out) {
      low = sample < low ? sample : low;
      high = sample > high ? sample : high;
    }
    for (int i = 0; i < count; i++) {
      out[i] = (out[i] - low) / (high - low);
    }
    return out;
  }
}
