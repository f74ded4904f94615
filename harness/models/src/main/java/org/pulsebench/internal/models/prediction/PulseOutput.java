package org.pulsebench.internal.models.prediction;

/** What a network's first output holds. */
public enum PulseOutput {
  PULSE,
  /** Each value is the next sample of the pulse less this one. The last may be left out. */
  DIFFERENCE;

  public boolean fits(long values, long samples) {
    return values == samples || (this == DIFFERENCE && values == samples - 1);
  }

  /** What to try when a count of values does not {@link #fits fit}. */
  public String hint(long values, long samples) {
    return values == samples - 1 ? "; if they are differences, set model.output: difference" : "";
  }

  double[] pulse(float[] values, int samples) {
    double[] pulse = new double[samples];
    for (int i = 0; i < samples; i++) {
      pulse[i] = this == PULSE ? values[i] : i == 0 ? 0 : pulse[i - 1] + values[i - 1];
    }
    return pulse;
  }
}
