package org.pulsebench.internal.signal;

import java.util.Arrays;
import org.pulsebench.api.Signal;

/** A Butterworth filter of order 4, run forwards and backwards so that it shifts nothing. */
public final class Butterworth {
  private static final double[] DAMPING = {2 * Math.cos(Math.PI / 8), 2 * Math.sin(Math.PI / 8)};

  private final Section first;
  private final Section second;

  /** A biquad whose numerator is (b0, b1, b0). */
  private record Section(double b0, double b1, double a1, double a2) {
    static Section of(double warped, double damping, boolean low) {
      double square = warped * warped;
      double scale = 1 / (1 + damping * warped + square);
      double b0 = low ? square * scale : scale;
      return new Section(
          b0,
          low ? 2 * b0 : -2 * b0,
          2 * (square - 1) * scale,
          (1 - damping * warped + square) * scale);
    }

    double steadyGain() {
      return (2 * b0 + b1) / (1 + a1 + a2);
    }
  }

  private Butterworth(double cutoffHz, double rateHz, boolean low) {
    if (!(cutoffHz > 0 && cutoffHz < rateHz / 2)) {
      throw new IllegalArgumentException(
          "a cut-off of " + cutoffHz + " Hz is not between 0 and half of " + rateHz + " Hz");
    }
    double warped = Math.tan(Math.PI * cutoffHz / rateHz);
    first = Section.of(warped, DAMPING[0], low);
    second = Section.of(warped, DAMPING[1], low);
  }

  static Butterworth low(double cutoffHz, double rateHz) {
    return new Butterworth(cutoffHz, rateHz, true);
  }

  static Butterworth high(double cutoffHz, double rateHz) {
    return new Butterworth(cutoffHz, rateHz, false);
  }

  /** Keeps what is slower than a cut-off. The ends are continued by point reflection. */
  public static Signal lowPass(Signal signal, double cutoffHz) {
    double[] samples = signal.samples();
    int length = samples.length;
    if (length < 2) {
      return signal;
    }
    int pad = (int) Math.min(length - 1, Math.ceil(3 * signal.rateHz() / cutoffHz));
    double[] padded = Samples.reflected(samples, pad);
    low(cutoffHz, signal.rateHz()).applyTo(padded);
    return signal.with(Arrays.copyOfRange(padded, pad, pad + length));
  }

  /** Filters in place. Each pass starts as if its first sample had always been there. */
  void applyTo(double[] samples) {
    pass(samples, 0, 1);
    pass(samples, samples.length - 1, -1);
  }

  private void pass(double[] samples, int start, int step) {
    double x1 = samples[start];
    double x2 = x1;
    double y1 = x1 * first.steadyGain();
    double y2 = y1;
    double z1 = y1 * second.steadyGain();
    double z2 = z1;
    for (int n = 0, i = start; n < samples.length; n++, i += step) {
      double x = samples[i];
      double y = first.b0 * (x + x2) + first.b1 * x1 - first.a2 * y2 - first.a1 * y1;
      double z = second.b0 * (y + y2) + second.b1 * y1 - second.a2 * z2 - second.a1 * z1;
      samples[i] = z;
      x2 = x1;
      x1 = x;
      y2 = y1;
      y1 = y;
      z2 = z1;
      z1 = z;
    }
  }
}
