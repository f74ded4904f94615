package org.pulsebench.internal.models.features;

import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Signal;

/**
 * One window as a network reads it: channels by rows by time, or for pixels, channels by time by
 * height by width. The last axis runs fastest.
 *
 * @param side a crop's height and width; 0 for traces
 */
public record Features(int channels, int rows, int length, float[] values, int side)
    implements WindowInput {
  public Features(int channels, int rows, int length, float[] values) {
    this(channels, rows, length, values, 0);
  }

  public static Features ofPixels(int side, int length, float[] values) {
    return new Features(3, 1, length, values, side);
  }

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

  /** The shape of a batch of such windows, as the built-in layers take it. */
  public long[] shape(int batch) {
    return side > 0
        ? new long[] {batch, channels, length, side, side}
        : new long[] {batch, channels, rows, length};
  }

  @Override
  public Features part(int from, int count) {
    if (from == 0 && count == length) {
      return this;
    }
    int step = Math.max(1, side * side);
    float[] part = new float[Math.multiplyExact(channels * rows * step, count)];
    for (int trace = 0; trace < channels * rows; trace++) {
      for (int i = 0; i < count; i++) {
        int source = trace * length + Math.min(length - 1, from + i);
        System.arraycopy(values, source * step, part, (trace * count + i) * step, step);
      }
    }
    return new Features(channels, rows, count, part, side);
  }

  /** Whether traces are all zero, or pixels never change. */
  public boolean isFlat() {
    int area = side * side;
    for (int i = 0; i < values.length; i++) {
      if (values[i] != (side == 0 ? 0 : values[i - i % (length * area) + i % area])) {
        return false;
      }
    }
    return true;
  }

  public static boolean allFinite(float[] values) {
    for (float value : values) {
      if (!Float.isFinite(value)) {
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
