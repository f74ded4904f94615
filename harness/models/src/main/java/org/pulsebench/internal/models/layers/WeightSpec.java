package org.pulsebench.internal.models.layers;

import java.util.Arrays;

/**
 * A tensor that a layer owns. Names and shapes are PyTorch's.
 *
 * @param fanIn the inputs that each output sums; 0 for a tensor that starts at {@code constant}
 */
public record WeightSpec(String name, Kind kind, int fanIn, float constant, long[] shape) {
  /** How a tensor starts and changes. */
  public enum Kind {
    KERNEL,
    BIAS,
    CONSTANT,
    /** A running mean or variance, which no gradient moves. */
    STATISTIC
  }

  /** A kernel and its bias. */
  public record Affine(WeightSpec kernel, WeightSpec bias) {}

  /** The tensors of a batch norm. */
  public record Norm(WeightSpec scale, WeightSpec shift, WeightSpec mean, WeightSpec variance) {}

  public static Affine conv(String layer, int inputs, Conv conv) {
    int each = inputs / conv.groups();
    long[] shape = {conv.channels(), each, conv.kernelRows(), conv.kernelTime()};
    return affine(layer, each * conv.kernelRows() * conv.kernelTime(), conv.channels(), shape);
  }

  public static Affine videoConv(String layer, int inputs, int channels, int time, int space) {
    return affine(
        layer, inputs * time * space * space, channels, channels, inputs, time, space, space);
  }

  public static Affine transposedConv(String layer, int inputs, int channels, int kernel) {
    return affine(layer, inputs * ((kernel + 1) / 2), channels, inputs, channels, 1, kernel);
  }

  /** One half of a recurrent unit, with the gates in the order reset, update, new. */
  public static Affine gates(String layer, int states) {
    return affine(layer, states, 3 * states, 3L * states, states);
  }

  public static Norm batchNorm(String layer, int channels) {
    long[] shape = {channels};
    return new Norm(
        new WeightSpec(layer + ".weight", Kind.CONSTANT, 0, 1, shape),
        new WeightSpec(layer + ".bias", Kind.CONSTANT, 0, 0, shape),
        new WeightSpec(layer + ".running_mean", Kind.STATISTIC, 0, 0, shape),
        new WeightSpec(layer + ".running_var", Kind.STATISTIC, 0, 1, shape));
  }

  public static WeightSpec slope(String layer, int channels) {
    return new WeightSpec(layer + ".weight", Kind.CONSTANT, 0, 0.25f, new long[] {channels, 1, 1});
  }

  public int size() {
    return Math.toIntExact(Arrays.stream(shape).reduce(1, Math::multiplyExact));
  }

  private static Affine affine(String layer, int fanIn, int outputs, long... shape) {
    return new Affine(
        new WeightSpec(layer + ".weight", Kind.KERNEL, fanIn, 0, shape),
        new WeightSpec(layer + ".bias", Kind.BIAS, fanIn, 0, new long[] {outputs}));
  }
}
