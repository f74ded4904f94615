package org.pulsebench.internal.models.features;

import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Signal;

/** One window as a network reads it: channels by rows by time, with time running fastest. */
public record Features(int channels, int rows, int length, float[] values) {
  static Features of(int channels, List<double[]> traces) {
    int length = traces.get(0).length;
    float[] values = new float[traces.size() * length];
    for (int trace = 0; trace < traces.size(); trace++) {
      double[] conditioned = traces.get(trace);
      for (int i = 0; i < length; i++) {
        values[trace * length + i] = (float) conditioned[i];
      }
    }
    return new Features(channels, traces.size() / channels, length, values);
  }

  public boolean isFlat() {
    for (float value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  /** Some of a network's output, as a signal. */
  public static Signal signal(float[] values, int from, int length, double rateHz) {
    double[] samples = new double[length];
    Arrays.setAll(samples, i -> values[from + i]);
    return new Signal(samples, rateHz);
  }
}
