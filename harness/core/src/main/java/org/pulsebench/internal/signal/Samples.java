package org.pulsebench.internal.signal;

import java.util.Arrays;

/** Statistics of plain arrays. None writes to its input. */
public final class Samples {
  /** Variation below this share of a signal's size is rounding error. */
  private static final double ROUNDING = 1e-12;

  private Samples() {}

  public static double mean(double[] samples) {
    double sum = 0;
    for (double sample : samples) {
      sum += sample;
    }
    return sum / samples.length;
  }

  /** The standard deviation about the mean, dividing by the count. */
  public static double sd(double[] samples) {
    double mean = mean(samples);
    double sum = 0;
    for (double sample : samples) {
      sum += (sample - mean) * (sample - mean);
    }
    return Math.sqrt(sum / samples.length);
  }

  /** NaN for no samples. */
  public static double median(double[] samples) {
    if (samples.length == 0) {
      return Double.NaN;
    }
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Each sample minus the one before it. */
  public static double[] differences(double[] samples) {
    double[] steps = new double[Math.max(0, samples.length - 1)];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = samples[i + 1] - samples[i];
    }
    return steps;
  }

  /** The indices of the local maxima. A flat top counts once, at its first sample. */
  public static int[] maxima(double[] samples) {
    int[] found = new int[samples.length / 2];
    int count = 0;
    int top = -1;
    for (int i = 1; i < samples.length; i++) {
      if (samples[i] > samples[i - 1]) {
        top = i;
      } else if (samples[i] < samples[i - 1] && top >= 0) {
        found[count++] = top;
        top = -1;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The samples with {@code pad} more at each end, by point reflection. */
  static double[] reflected(double[] samples, int pad) {
    int length = samples.length;
    double[] padded = new double[length + 2 * pad];
    System.arraycopy(samples, 0, padded, pad, length);
    for (int i = 1; i <= pad; i++) {
      padded[pad - i] = 2 * samples[0] - samples[i];
      padded[pad + length - 1 + i] = 2 * samples[length - 1] - samples[length - 1 - i];
    }
    return padded;
  }

  /** Whether every sample is finite and they differ by more than rounding error. */
  public static boolean varies(double[] samples) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double sample : samples) {
      if (!Double.isFinite(sample)) {
        return false;
      }
      if (sample < low) {
        low = sample;
      }
      if (sample > high) {
        high = sample;
      }
    }
    return high - low > ROUNDING * Math.max(Math.abs(low), Math.abs(high));
  }

  /** Mean 0 and standard deviation 1; all zeros for samples that do not {@link #varies vary}. */
  public static double[] standardised(double[] samples) {
    double[] out = new double[samples.length];
    if (!varies(samples)) {
      return out;
    }
    // Scaling by a power of two is exact, and keeps the squares of extreme values in range.
    int exponent = Double.MIN_EXPONENT;
    for (double sample : samples) {
      exponent = Math.max(exponent, Math.getExponent(sample));
    }
    double scale = Math.scalb(1.0, -exponent);
    for (int i = 0; i < out.length; i++) {
      out[i] = samples[i] * scale;
    }
    double mean = mean(out);
    double gain = 1 / sd(out);
    for (int i = 0; i < out.length; i++) {
      out[i] = (out[i] - mean) * gain;
    }
    return out;
  }

  /** Pearson's correlation of two arrays of one length; NaN when either does not vary. */
  public static double pearson(double[] a, double[] b) {
    return pearson(a, 0, b, 0, a.length);
  }

  /** Pearson's correlation of {@code count} samples from a place in each array. */
  public static double pearson(double[] a, int fromA, double[] b, int fromB, int count) {
    if (count < 2) {
      return Double.NaN;
    }
    double sumA = 0;
    double sumB = 0;
    double aa = 0;
    double bb = 0;
    double ab = 0;
    for (int i = 0; i < count; i++) {
      // Measuring from the first sample avoids cancellation under a large offset.
      double x = a[fromA + i] - a[fromA];
      double y = b[fromB + i] - b[fromB];
      sumA += x;
      sumB += y;
      aa += x * x;
      bb += y * y;
      ab += x * y;
    }
    double spread = Math.sqrt(aa - sumA * sumA / count) * Math.sqrt(bb - sumB * sumB / count);
    return spread > 0 ? Math.max(-1, Math.min(1, (ab - sumA * sumB / count) / spread)) : Double.NaN;
  }

  /** How far the top of a parabola through three even samples lies from the middle one. */
  public static double vertexOffset(double before, double at, double after) {
    double curvature = before - 2 * at + after;
    return curvature < 0 ? Math.max(-0.5, Math.min(0.5, (before - after) / (2 * curvature))) : 0;
  }
}
