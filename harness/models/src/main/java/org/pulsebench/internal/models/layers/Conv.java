package org.pulsebench.internal.models.layers;

/** The shape of a convolution. Only a one-row convolution of stride 1 may have several groups. */
public record Conv(
    int channels, int kernelRows, int kernelTime, int strideRows, int strideTime, int groups) {

  public static Conv overTime(int channels, int kernel) {
    return new Conv(channels, 1, kernel, 1, 1, 1);
  }

  /** A 3 x 3 kernel, less the rows that could only ever meet the padding of a one-row input. */
  public static Conv square(int channels, int inputRows) {
    return new Conv(channels, inputRows == 1 ? 1 : 3, 3, 1, 1, 1);
  }

  public Conv strided(int rows, int time) {
    return new Conv(channels, kernelRows, kernelTime, rows, time, groups);
  }

  public Conv grouped(int count) {
    return new Conv(channels, kernelRows, kernelTime, strideRows, strideTime, count);
  }

  /** The zeros before the first sample. An even kernel has one more after the last. */
  public static int padding(int kernel) {
    return (kernel - 1) / 2;
  }
}
