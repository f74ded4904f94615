package org.pulsebench.internal.models.windows;

import java.util.Arrays;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.signal.Samples;

/** Makes a window harder with the real noise of another, since recordings are few. */
final class BorrowedNoise {
  private BorrowedNoise() {}

  /** Adds {@code amount} times the donor's noise to each trace, keeping its mean and deviation. */
  static Example add(Example example, Example donor, double amount) {
    Features input = example.input();
    int length = input.length();
    double[] pulse = unit(centred(donor.label(), 0, length));
    double[] slope = unit(without(slope(pulse), pulse));
    float[] values = input.values().clone();
    for (int from = 0; from < values.length; from += length) {
      double[] own = centred(values, from, length);
      // Removing the slope too removes a pulse that is slightly out of step with its label.
      double[] noise =
          without(without(centred(donor.input().values(), from, length), pulse), slope);
      double[] mixed = new double[length];
      Arrays.setAll(mixed, i -> own[i] + amount * noise[i]);
      double size = Math.sqrt(Samples.dot(own, own));
      unit(mixed);
      for (int i = 0; i < length; i++) {
        values[from + i] += (float) (size * mixed[i] - own[i]);
      }
    }
    return new Example(
        new Features(input.channels(), input.rows(), length, values),
        example.label(),
        example.bpm());
  }

  private static double[] centred(float[] values, int from, int length) {
    double mean = 0;
    for (int i = 0; i < length; i++) {
      mean += values[from + i];
    }
    mean /= length;
    double[] centred = new double[length];
    for (int i = 0; i < length; i++) {
      centred[i] = values[from + i] - mean;
    }
    return centred;
  }

  private static double[] slope(double[] trace) {
    double[] slope = new double[trace.length];
    for (int i = 1; i < trace.length - 1; i++) {
      slope[i] = trace[i + 1] - trace[i - 1];
    }
    return slope;
  }

  /** Subtracts, in place, what lies along a unit vector. */
  private static double[] without(double[] trace, double[] direction) {
    double along = Samples.dot(trace, direction);
    for (int i = 0; i < trace.length; i++) {
      trace[i] -= along * direction[i];
    }
    return trace;
  }

  /** Scales to length 1, in place. */
  private static double[] unit(double[] trace) {
    double size = Math.sqrt(Samples.dot(trace, trace));
    double factor = size > 0 ? 1 / size : 0;
    for (int i = 0; i < trace.length; i++) {
      trace[i] *= factor;
    }
    return trace;
  }
}
