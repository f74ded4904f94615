package org.pulsebench.internal.models.onnx;

import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TypeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.internal.models.features.Features;

/**
 * The axes of a graph's input, checked against the tensor contract.
 *
 * @param axes each axis's size, or 0 where it is free
 */
record InputShape(List<Long> axes) {
  private static final String CONTRACT =
      "; a model has one float32 input, (batch, time) or (batch, 1, time) for a rough signal,"
          + " (batch, 3, regions, time) for a region map or (batch, 3, time, height, width) for"
          + " pixels, and its first output is the pulse as float32"
          + " (batch, time) or (batch, 1, time)";

  static InputShape of(Path file, GraphProto graph) {
    Set<String> weights =
        graph.getInitializerList().stream().map(TensorProto::getName).collect(Collectors.toSet());
    List<ValueInfoProto> inputs =
        graph.getInputList().stream().filter(input -> !weights.contains(input.getName())).toList();
    if (inputs.size() != 1 || graph.getOutputCount() == 0) {
      throw refusal(
          file, "it has " + inputs.size() + " inputs and " + graph.getOutputCount() + " outputs");
    }
    InputShape shape = new InputShape(floatAxes(file, inputs.get(0)));
    if (shape.hasChannelsLast()) {
      throw refusal(
          file,
          "its input has the shape "
              + shape
              + ", with the channels last; transpose it inside the model");
    }
    if (!shape.followsContract()) {
      throw refusal(file, "its input has the shape " + shape);
    }
    List<Long> output = floatAxes(file, graph.getOutput(0));
    if (output.size() > 3 || (output.size() == 3 && output.get(1) > 1)) {
      throw refusal(file, "its output has the shape " + new InputShape(output));
    }
    return shape;
  }

  static InputException refusal(Path file, String problem) {
    return new InputException(file, problem + CONTRACT);
  }

  private static List<Long> floatAxes(Path file, ValueInfoProto value) {
    TypeProto.Tensor tensor = value.getType().getTensorType();
    if (tensor.getElemType() != TensorProto.DataType.FLOAT_VALUE) {
      throw refusal(file, "its tensor '" + value.getName() + "' is not float32");
    }
    return tensor.getShape().getDimList().stream()
        .map(axis -> Math.max(0, axis.getDimValue()))
        .toList();
  }

  /** No window has one or three samples, and no crop is three pixels wide. */
  private boolean hasChannelsLast() {
    return axes.size() >= 3
        && axes.get(axes.size() - 1) == (axes.size() == 3 ? 1 : 3)
        && !axes.get(1).equals(axes.get(axes.size() - 1));
  }

  private boolean followsContract() {
    return switch (axes.size()) {
      case 2 -> allows(0, 1);
      case 3 -> allows(0, 1) && allows(1, 1);
      case 4 -> allows(0, 1) && allows(1, 3);
      case 5 -> allows(0, 1) && allows(1, 3) && (axes.get(4) == 0 || allows(3, axes.get(4)));
      default -> false;
    };
  }

  ModelInput reads() {
    return switch (axes.size()) {
      case 5 -> ModelInput.PIXELS;
      case 4 -> ModelInput.REGIONS;
      default -> ModelInput.ROUGH;
    };
  }

  /** The fixed number of samples, or 0. */
  long samples() {
    return axes.get(reads() == ModelInput.PIXELS ? 2 : axes.size() - 1);
  }

  /** The fixed number of a map's regions, or the fixed side of a crop; otherwise 0. */
  long breadth() {
    return switch (reads()) {
      case ROUGH -> 0;
      case REGIONS -> axes.get(2);
      case PIXELS -> Math.max(axes.get(3), axes.get(4));
    };
  }

  /** The shape in which a batch of one window is passed. */
  long[] holding(Path file, Features window) {
    int time = reads() == ModelInput.PIXELS ? 2 : axes.size() - 1;
    if (!allows(time, window.length())) {
      throw new InputException(
          file,
          String.format(
              Locale.ROOT,
              "it takes exactly %d samples, and a window has %d; set model.chunk to %1$d, or export"
                  + " it with a free time axis",
              axes.get(time),
              window.length()));
    }
    if (reads() == ModelInput.ROUGH) {
      return time == 1 ? new long[] {1, window.length()} : new long[] {1, 1, window.length()};
    }
    if (reads() == ModelInput.PIXELS) {
      if (breadth() != 0 && breadth() != window.side()) {
        throw new InputException(
            file,
            String.format(
                Locale.ROOT,
                "it takes crops of exactly %d pixels a side, and these have %d; set model.pixels.size to %1$d",
                breadth(),
                window.side()));
      }
      return window.shape(1);
    }
    if (!allows(2, window.rows())) {
      throw new InputException(
          file,
          String.format(
              Locale.ROOT,
              "it takes exactly %d regions, and the map has %d; set model.map.rows to %1$d",
              axes.get(2),
              window.rows()));
    }
    return new long[] {1, 3, window.rows(), window.length()};
  }

  private boolean allows(int axis, long size) {
    return axes.get(axis) == 0 || axes.get(axis) == size;
  }

  @Override
  public String toString() {
    return axes.stream()
        .map(size -> size == 0 ? "free" : size.toString())
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
