package org.pulsebench.internal.signal;

import java.util.Arrays;
import org.pulsebench.api.Signal;

/** Removes slow drift. */
public final class Detrend {
  private Detrend() {}

  /** Subtracts the least-squares line. */
  public static double[] linear(double[] samples) {
    int length = samples.length;
    double middle = (length - 1) / 2.0;
    double sum = 0;
    double moment = 0;
    double offset = -middle;
    for (double sample : samples) {
      sum += sample - samples[0];
      moment += offset * (sample - samples[0]);
      offset += 1;
    }
    double mean = sum / length;
    double slope = length < 2 ? 0 : 12 * moment / (length * ((double) length * length - 1));
    double[] out = new double[length];
    offset = -middle;
    for (int i = 0; i < length; i++) {
      out[i] = samples[i] - samples[0] - mean - slope * offset;
      offset += 1;
    }
    return out;
  }

  /**
   * Smoothness-prior detrending (Tarvainen et al. 2002) in linear time. Half the amplitude remains
   * at the cut-off, whatever the rate; the customary lambda of 100 at 30 Hz is 0.48 Hz.
   */
  public static Signal smoothnessPrior(Signal signal, double cutoffHz) {
    double[] level = linear(signal.samples());
    double lambda = 1 / (2 - 2 * Math.cos(2 * Math.PI * cutoffHz / signal.rateHz()));
    double[] trend = trend(level, lambda * lambda);
    Arrays.setAll(level, i -> level[i] - trend[i]);
    return signal.with(level);
  }

  /** Solves (I + weight D'D) trend = samples, D the second difference, by banded LDL'. */
  private static double[] trend(double[] samples, double weight) {
    int length = samples.length;
    double[] diagonal = new double[length + 2];
    double[] near = new double[length + 2];
    double[] far = new double[length + 2];
    Arrays.fill(diagonal, 1);
    for (int row = 0; row + 2 < length; row++) {
      diagonal[row] += weight;
      diagonal[row + 1] += 4 * weight;
      diagonal[row + 2] += weight;
      near[row] -= 2 * weight;
      near[row + 1] -= 2 * weight;
      far[row] += weight;
    }
    double[] trend = Arrays.copyOf(samples, length + 2);
    for (int i = 0; i < length; i++) {
      double nearFactor = near[i] / diagonal[i];
      double farFactor = far[i] / diagonal[i];
      diagonal[i + 1] -= nearFactor * near[i];
      near[i + 1] -= nearFactor * far[i];
      diagonal[i + 2] -= farFactor * far[i];
      trend[i + 1] -= nearFactor * trend[i];
      trend[i + 2] -= farFactor * trend[i];
    }
    for (int i = length - 1; i >= 0; i--) {
      trend[i] = (trend[i] - near[i] * trend[i + 1] - far[i] * trend[i + 2]) / diagonal[i];
    }
    return trend;
  }
}
