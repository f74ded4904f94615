package org.pulsebench.internal.signal;

/** Continues a signal beyond both ends with an autoregressive model, fitted by Burg's method. */
final class LinearPrediction {
  private static final int ORDER = 20;

  /** Taps are spaced to about this rate, so that they span a beat at any sampling rate. */
  private static final double TAP_RATE_HZ = 15;

  private LinearPrediction() {}

  static double[] extend(double[] samples, int pad, double rateHz) {
    int stride = (int) Math.max(1, Math.round(rateHz / TAP_RATE_HZ));
    double[] taps = fit(samples, stride);
    double[] out = new double[samples.length + 2 * pad];
    System.arraycopy(samples, 0, out, pad, samples.length);
    for (int i = 0; i < pad; i++) {
      int after = pad + samples.length + i;
      int before = pad - 1 - i;
      double next = 0;
      double previous = 0;
      for (int k = taps.length - 1; k >= 1; k--) {
        next -= taps[k] * out[after - k * stride];
        previous -= taps[k] * out[before + k * stride];
      }
      out[after] = next;
      out[before] = previous;
    }
    return out;
  }

  /** The prediction-error filter, whose first tap is 1. It is always stable. */
  private static double[] fit(double[] samples, int stride) {
    int order = Math.min(ORDER, samples.length / (3 * stride));
    double[] taps = new double[order + 1];
    taps[0] = 1;
    double[] forward = samples.clone();
    double[] backward = samples.clone();
    double exact = 1e-12 * Samples.dot(samples, samples);
    for (int m = 1; m <= order; m++) {
      int shift = m * stride;
      double cross = 0;
      double energy = 0;
      for (int i = 0; i < samples.length - shift; i++) {
        cross += forward[i + shift] * backward[i];
        energy += forward[i + shift] * forward[i + shift] + backward[i] * backward[i];
      }
      if (!(energy > exact)) {
        break;
      }
      double reflection = -2 * cross / energy;
      for (int i = 0; i < samples.length - shift; i++) {
        double error = forward[i + shift];
        forward[i + shift] = error + reflection * backward[i];
        backward[i] += reflection * error;
      }
      for (int k = 0; k <= m / 2; k++) {
        double low = taps[k];
        double high = taps[m - k];
        taps[k] = low + reflection * high;
        taps[m - k] = high + reflection * low;
      }
    }
    return taps;
  }
}
