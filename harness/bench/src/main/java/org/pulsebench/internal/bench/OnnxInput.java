package org.pulsebench.internal.bench;

import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.pulsebench.internal.files.IoFailure;

/**
 * The input of an ONNX file that follows the tensor contract.
 *
 * @param axes each axis's size, or 0 where it is free
 */
record OnnxInput(long[] axes) {
  /** The cells of a face's grid. */
  private static final int REGIONS = 25;

  static OnnxInput of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      GraphProto graph = ModelProto.parseFrom(in).getGraph();
      Set<String> weights =
          graph.getInitializerList().stream().map(TensorProto::getName).collect(Collectors.toSet());
      return new OnnxInput(
          graph.getInputList().stream()
              .filter(input -> !weights.contains(input.getName()))
              .flatMap(input -> input.getType().getTensorType().getShape().getDimList().stream())
              .mapToLong(axis -> Math.max(0, axis.getDimValue()))
              .toArray());
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }

  boolean takes(int batch) {
    return axes[0] == 0 || axes[0] == batch;
  }

  /** The free axes filled in as a run would. */
  long[] shape(int batch, int samples, int side) {
    long[] shape =
        switch (axes.length) {
          case 2 -> new long[] {batch, samples};
          case 3 -> new long[] {batch, 1, samples};
          case 5 -> new long[] {batch, 3, samples, side, side};
          default -> new long[] {batch, 3, REGIONS, samples};
        };
    Arrays.setAll(shape, i -> axes[i] == 0 ? shape[i] : axes[i]);
    return shape;
  }
}
