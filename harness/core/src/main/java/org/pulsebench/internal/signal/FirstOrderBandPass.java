package org.pulsebench.internal.signal;

import java.util.Arrays;
import org.pulsebench.api.Signal;

/** SciPy's {@code filtfilt(*butter(1, [low, high], "bandpass"), x)}, its ends included. */
public final class FirstOrderBandPass {
  /** SciPy's padding: three times the filter's length. */
  private static final int PAD = 9;

  /** A corner at or past half the sampling rate is brought down to this share of the rate. */
  private static final double HIGHEST_SHARE = 0.499;

  private final double gain;
  private final double a1;
  private final double a2;

  private FirstOrderBandPass(double lowShare, double highShare) {
    double low = Math.tan(Math.PI * Math.min(lowShare, HIGHEST_SHARE / 2));
    double high = Math.tan(Math.PI * Math.min(highShare, HIGHEST_SHARE));
    double scale = 1 / (1 + high - low + low * high);
    gain = (high - low) * scale;
    a1 = 2 * (low * high - 1) * scale;
    a2 = (1 - high + low + low * high) * scale;
  }

  /** Filters forwards and backwards. The ends are continued by point reflection. */
  public static Signal apply(Signal signal, double lowHz, double highHz) {
    int length = signal.length();
    if (length < 2) {
      return signal;
    }
    int pad = Math.min(PAD, length - 1);
    double[] padded = Samples.reflected(signal.samples(), pad);
    var filter = new FirstOrderBandPass(lowHz / signal.rateHz(), highHz / signal.rateHz());
    filter.pass(padded, 0, 1);
    filter.pass(padded, padded.length - 1, -1);
    return signal.with(Arrays.copyOfRange(padded, pad, pad + length));
  }

  /** Starts as if the first sample had always been there. */
  private void pass(double[] samples, int start, int step) {
    double x1 = samples[start];
    double x2 = x1;
    double y1 = 0;
    double y2 = 0;
    for (int n = 0, i = start; n < samples.length; n++, i += step) {
      double x = samples[i];
      double y = gain * (x - x2) - a2 * y2 - a1 * y1;
      samples[i] = y;
      x2 = x1;
      x1 = x;
      y2 = y1;
      y1 = y;
    }
  }
}
