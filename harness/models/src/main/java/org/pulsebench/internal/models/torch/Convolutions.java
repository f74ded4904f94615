package org.pulsebench.internal.models.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import org.pulsebench.internal.models.layers.Conv;

/** DJL's convolution, with ways around its faults. */
final class Convolutions {
  private static final int BLOCK = 16;
  private static final Shape ONES = new Shape(1, 1);

  private Convolutions() {}

  static NDArray conv(NDArray x, NDArray kernel, NDArray bias, Conv conv) {
    int before = Conv.padding(conv.kernelTime());
    if (conv.groups() > 1) {
      return grouped(
          TorchSession.pad(x, 3, before, conv.kernelTime() / 2), kernel, bias, conv.groups());
    }
    return dense(
        TorchSession.pad(x, 3, 0, 1 - conv.kernelTime() % 2),
        kernel,
        bias,
        new Shape(conv.strideRows(), conv.strideTime()),
        new Shape(Conv.padding(conv.kernelRows()), before));
  }

  /**
   * At stride 1, libtorch 2.7.1 reads memory that it never wrote unless channels fill whole blocks:
   * the inputs, if they fill more than one, and the outputs, if the input needs a gradient.
   */
  private static NDArray dense(NDArray x, NDArray kernel, NDArray bias, Shape stride, Shape zeros) {
    if (!stride.equals(ONES)) {
      return library(x, kernel, bias, stride, zeros);
    }
    if (kernel.size(2) * kernel.size(3) == 1) {
      return product(x, kernel, bias, 1);
    }
    long inputs = x.size(1) > BLOCK ? Math.floorMod(-x.size(1), BLOCK) : 0;
    long outputs = x.hasGradient() ? Math.floorMod(-kernel.size(0), BLOCK) : 0;
    NDArray padded =
        library(
            TorchSession.pad(x, 1, 0, inputs),
            TorchSession.pad(TorchSession.pad(kernel, 1, 0, inputs), 0, 0, outputs),
            TorchSession.pad(bias, 0, 0, outputs),
            stride,
            zeros);
    return TorchSession.slice(padded, 1, 0, kernel.size(0));
  }

  /** A batch of one makes libtorch try NNPACK, which fills stderr where it is unsupported. */
  private static NDArray library(
      NDArray x, NDArray kernel, NDArray bias, Shape stride, Shape zeros) {
    NDArray batch = TorchSession.pad(x, 0, 0, x.size(0) == 1 ? 1 : 0);
    NDList result = x.getNDArrayInternal().convolution(batch, kernel, bias, stride, zeros, ONES, 1);
    return TorchSession.slice(result.head(), 0, 0, x.size(0));
  }

  /** Groups are too narrow to fill blocks, so each tap becomes a channel of a matrix product. */
  private static NDArray grouped(NDArray padded, NDArray kernel, NDArray bias, int groups) {
    long length = padded.size(3) - kernel.size(3) + 1;
    NDList taps = new NDList();
    for (int tap = 0; tap < kernel.size(3); tap++) {
      taps.add(TorchSession.slice(padded, 3, tap, length));
    }
    NDArray columns = NDArrays.concat(taps, 2).reshape(padded.size(0), -1, 1, length);
    return product(columns, kernel, bias, groups);
  }

  private static NDArray product(NDArray x, NDArray kernel, NDArray bias, int groups) {
    long outputs = kernel.size(0);
    long inputs = x.size(1) / groups;
    NDArray result =
        groups == 1
            ? kernel.reshape(outputs, inputs).matMul(x.reshape(x.size(0), inputs, -1))
            : kernel.reshape(groups, -1, inputs).matMul(x.reshape(x.size(0), groups, inputs, -1));
    return result.reshape(x.size(0), outputs, x.size(2), x.size(3)).add(bias.reshape(-1, 1, 1));
  }
}
