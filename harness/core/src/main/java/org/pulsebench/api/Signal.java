package org.pulsebench.api;

import java.util.Arrays;
import java.util.Objects;

/** Evenly spaced samples and their rate. Arrays are shared between stages: never write to one. */
public record Signal(double[] samples, double rateHz) {
  public Signal {
    if (!(rateHz > 0) || Double.isInfinite(rateHz)) {
      throw new IllegalArgumentException("rateHz must be positive and finite, not " + rateHz);
    }
  }

  public int length() {
    return samples.length;
  }

  public double seconds() {
    return samples.length / rateHz;
  }

  /** Other samples at the same rate. */
  public Signal with(double[] other) {
    return new Signal(other, rateHz);
  }

  public Signal slice(int from, int count) {
    Objects.checkFromIndexSize(from, count, samples.length);
    return with(Arrays.copyOfRange(samples, from, from + count));
  }
}
