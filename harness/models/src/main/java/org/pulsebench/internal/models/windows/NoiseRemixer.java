package org.pulsebench.internal.models.windows;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.signal.Samples;

/**
 * Makes new windows from the pulse of one and the noise of another, since recordings are few. A
 * trace's pulse is its fit to the label and the label's slope, which allows for a small lag.
 */
final class NoiseRemixer {
  private NoiseRemixer() {}

  /** Orthogonal unit vectors. */
  private record Basis(double[] pulse, double[] slope) {
    static Basis of(float[] label) {
      double[] pulse = unit(centred(label, 0, label.length));
      return new Basis(pulse, unit(without(NoiseRemixer.slope(pulse), pulse)));
    }

    double[] noiseOf(double[] trace) {
      return without(without(trace.clone(), pulse), slope);
    }
  }

  /** Adds {@code amount} times the donor's noise to each trace. */
  static TrainingExample addNoise(TrainingExample example, TrainingExample donor, double amount) {
    Basis basis = Basis.of(donor.label());
    Features mixed =
        changed(
            example.input(),
            (from, own) -> {
              double[] noise = basis.noiseOf(centred(donor.input().values(), from, own.length));
              Arrays.setAll(noise, i -> own[i] + amount * noise[i]);
              return noise;
            });
    return new TrainingExample(mixed, example.label(), example.bpm());
  }

  /** Puts another label's pulse in the place of each trace's own, at the same strength. */
  static TrainingExample swapPulse(TrainingExample carrier, double[] label, double bpm) {
    TrainingExample relabelled = TrainingExample.of(carrier.input(), label, bpm);
    Basis old = Basis.of(carrier.label());
    Basis fresh = Basis.of(relabelled.label());
    Features swapped =
        changed(
            carrier.input(),
            (from, own) -> {
              double pulse = Samples.dot(own, old.pulse());
              double slope = Samples.dot(own, old.slope());
              double[] trace = old.noiseOf(own);
              Arrays.setAll(
                  trace, i -> trace[i] + pulse * fresh.pulse()[i] + slope * fresh.slope()[i]);
              return trace;
            });
    return new TrainingExample(swapped, relabelled.label(), bpm);
  }

  /**
   * Changes each trace, given its offset and centred values, and restores its mean and deviation.
   */
  private static Features changed(Features input, BiFunction<Integer, double[], double[]> change) {
    int length = input.length();
    float[] values = input.values().clone();
    for (int from = 0; from < values.length; from += length) {
      double[] own = centred(values, from, length);
      double size = Math.sqrt(Samples.dot(own, own));
      double[] other = unit(change.apply(from, own));
      for (int i = 0; i < length; i++) {
        values[from + i] += (float) (size * other[i] - own[i]);
      }
    }
    return new Features(input.channels(), input.rows(), length, values);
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
