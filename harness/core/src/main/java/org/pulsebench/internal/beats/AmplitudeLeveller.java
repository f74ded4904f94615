package org.pulsebench.internal.beats;

import org.pulsebench.api.Signal;

/** Evens out a waveform's strength, so that a burst of motion counts no more than a calm second. */
final class AmplitudeLeveller {
  private static final double REACH_SECONDS = 0.75;

  /** Stretches below this share of the mean power hold only a filter's ringing. */
  private static final double SILENT = 1e-5;

  private AmplitudeLeveller() {}

  /** Each sample over the root mean square around it; 0 where the signal is silent. */
  static Signal evened(Signal wave) {
    double[] samples = wave.samples();
    int length = samples.length;
    double[] energy = new double[length + 1];
    for (int i = 0; i < length; i++) {
      energy[i + 1] = energy[i] + samples[i] * samples[i];
    }
    int reach = (int) Math.ceil(REACH_SECONDS * wave.rateHz());
    double silent = SILENT * energy[length] / length;
    double[] even = new double[length];
    for (int i = 0; i < length; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(length, i + reach + 1);
      double power = (energy[to] - energy[from]) / (to - from);
      even[i] = power > silent ? samples[i] / Math.sqrt(power) : 0;
    }
    return wave.with(even);
  }
}
