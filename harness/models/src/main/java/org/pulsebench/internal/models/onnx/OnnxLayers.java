package org.pulsebench.internal.models.onnx;

import static org.pulsebench.internal.models.onnx.Graph.integer;
import static org.pulsebench.internal.models.onnx.Graph.integers;
import static org.pulsebench.internal.models.onnx.Graph.number;

import ai.onnx.proto.OnnxMl.AttributeProto;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.internal.models.layers.Conv;
import org.pulsebench.internal.models.layers.Layers;
import org.pulsebench.internal.models.layers.WeightSpec;
import org.pulsebench.internal.models.layers.Weights;

/** Writes the vocabulary as ONNX nodes of operator set 17. Batch and time stay free. */
final class OnnxLayers implements Layers<OnnxLayers.Value> {
  /**
   * A node's output, with the sizes that are known when the graph is written. A video's rows are
   * its side.
   */
  record Value(String name, int channels, int rows) {
    Value named(String other) {
      return new Value(other, channels, rows);
    }
  }

  private final Graph graph;
  private final Weights weights;
  private long parameters;

  OnnxLayers(Graph graph, Weights weights) {
    this.graph = graph;
    this.weights = weights;
  }

  /** The learned weights written so far. */
  long parameters() {
    return parameters;
  }

  @Override
  public int channels(Value x) {
    return x.channels();
  }

  @Override
  public int rows(Value x) {
    return x.rows();
  }

  @Override
  public Value conv(String name, Value x, Conv conv) {
    WeightSpec.Affine slots = WeightSpec.conv(name, x.channels(), conv);
    int rows = conv.kernelRows();
    int time = conv.kernelTime();
    String output =
        graph.node(
            "Conv",
            List.of(x.name(), tensor(slots.kernel()), tensor(slots.bias())),
            integers("kernel_shape", rows, time),
            integers("strides", conv.strideRows(), conv.strideTime()),
            integers("pads", Conv.padding(rows), Conv.padding(time), rows / 2, time / 2),
            integer("group", conv.groups()));
    return new Value(output, conv.channels(), (x.rows() - 1) / conv.strideRows() + 1);
  }

  @Override
  public Value transposedConv(String name, Value x, int channels, int kernel) {
    WeightSpec.Affine slots = WeightSpec.transposedConv(name, x.channels(), channels, kernel);
    int before = Conv.padding(kernel);
    String output =
        graph.node(
            "ConvTranspose",
            List.of(x.name(), tensor(slots.kernel()), tensor(slots.bias())),
            integers("kernel_shape", 1, kernel),
            integers("strides", 1, 2),
            integers("pads", 0, before, 0, kernel - 2L - before));
    return new Value(output, channels, x.rows());
  }

  @Override
  public Value cropLike(Value x, Value like) {
    String length = graph.node("Shape", List.of(like.name()), integer("start", 3));
    return x.named(graph.node("Slice", List.of(x.name(), graph.longs(0), length, graph.longs(3))));
  }

  @Override
  public Value batchNorm(String name, Value x) {
    WeightSpec.Norm slots = WeightSpec.batchNorm(name, x.channels());
    List<String> inputs =
        List.of(
            x.name(),
            tensor(slots.scale()),
            tensor(slots.shift()),
            tensor(slots.mean()),
            tensor(slots.variance()));
    return x.named(graph.node("BatchNormalization", inputs, number("epsilon", EPSILON)));
  }

  @Override
  public Value instanceNorm(Value x) {
    float[] ones = new float[x.channels()];
    Arrays.fill(ones, 1);
    List<String> inputs =
        List.of(
            x.name(),
            graph.floats(x.name() + ".ones", ones, ones.length),
            graph.floats(x.name() + ".zeros", new float[ones.length], ones.length));
    return x.named(graph.node("InstanceNormalization", inputs, number("epsilon", EPSILON)));
  }

  @Override
  public Value gru(String name, Value x) {
    int states = x.channels();
    WeightSpec.Affine input = WeightSpec.gates(name + ".input", states);
    WeightSpec.Affine state = WeightSpec.gates(name + ".state", states);
    float[] biases = Arrays.copyOf(updateGateFirst(input.bias()), 6 * states);
    System.arraycopy(updateGateFirst(state.bias()), 0, biases, 3 * states, 3 * states);
    String signal = graph.node("Squeeze", List.of(x.name(), graph.longs(2)));
    String steps =
        graph.node(
            "GRU",
            List.of(
                transposed(signal, 2, 0, 1),
                graph.floats(name + ".W", updateGateFirst(input.kernel()), 1, 3L * states, states),
                graph.floats(name + ".R", updateGateFirst(state.kernel()), 1, 3L * states, states),
                graph.floats(name + ".B", biases, 1, biases.length)),
            integer("hidden_size", states),
            integer("linear_before_reset", 1));
    return x.named(transposed(steps, 2, 3, 1, 0));
  }

  @Override
  public Value prelu(String name, Value x) {
    return x.named(
        graph.node("PRelu", List.of(x.name(), tensor(WeightSpec.slope(name, x.channels())))));
  }

  @Override
  public Value relu(Value x) {
    return apply("Relu", x);
  }

  @Override
  public Value leakyRelu(Value x) {
    return apply("LeakyRelu", x, number("alpha", LEAK));
  }

  @Override
  public Value tanh(Value x) {
    return apply("Tanh", x);
  }

  @Override
  public Value sigmoid(Value x) {
    return apply("Sigmoid", x);
  }

  @Override
  public Value concat(Value first, Value second) {
    String output = graph.node("Concat", List.of(first.name(), second.name()), integer("axis", 1));
    return new Value(output, first.channels() + second.channels(), first.rows());
  }

  @Override
  public Value times(Value first, Value second) {
    return new Value(
        graph.node("Mul", List.of(first.name(), second.name())),
        Math.max(first.channels(), second.channels()),
        Math.max(first.rows(), second.rows()));
  }

  @Override
  public Value meanOverRows(Value x) {
    return new Value(apply("ReduceMean", x, integers("axes", 2)).name(), x.channels(), 1);
  }

  @Override
  public Value meanOverTime(Value x) {
    return apply("ReduceMean", x, integers("axes", 3));
  }

  @Override
  public Value rowsToChannels(Value x) {
    int channels = x.rows() * x.channels();
    return new Value(reshaped(transposed(x.name(), 0, 2, 1, 3), channels, 1), channels, 1);
  }

  @Override
  public Value channelsToRows(Value x, int rows) {
    int channels = x.channels() / rows;
    return new Value(transposed(reshaped(x.name(), rows, channels), 0, 2, 1, 3), channels, rows);
  }

  @Override
  public Value elu(Value x) {
    return apply("Elu", x);
  }

  @Override
  public Value videoConv(String name, Value video, int channels, int kernelTime, int kernelSpace) {
    WeightSpec.Affine slots =
        WeightSpec.videoConv(name, video.channels(), channels, kernelTime, kernelSpace);
    int time = kernelTime / 2;
    int space = kernelSpace / 2;
    String output =
        graph.node(
            "Conv",
            List.of(video.name(), tensor(slots.kernel()), tensor(slots.bias())),
            integers("kernel_shape", kernelTime, kernelSpace, kernelSpace),
            integers("pads", time, space, space, time, space, space));
    return new Value(output, channels, video.rows());
  }

  @Override
  public Value poolSpace(Value video) {
    Value pooled =
        apply("MaxPool", video, integers("kernel_shape", 1, 2, 2), integers("strides", 1, 2, 2));
    return new Value(pooled.name(), video.channels(), video.rows() / 2);
  }

  @Override
  public Value poolTime(Value video) {
    return apply(
        "MaxPool",
        video,
        integers("kernel_shape", 2, 1, 1),
        integers("strides", 2, 1, 1),
        integer("ceil_mode", 1));
  }

  @Override
  public Value pixelsToRows(Value video) {
    int rows = video.rows() * video.rows();
    String timeLast = transposed(video.name(), 0, 1, 3, 4, 2);
    return new Value(
        graph.node("Reshape", List.of(timeLast, graph.longs(0, 0, rows, -1))),
        video.channels(),
        rows);
  }

  @Override
  public Value cropLikeVideo(Value x, Value video) {
    String length =
        graph.node("Shape", List.of(video.name()), integer("start", 2), integer("end", 3));
    return x.named(graph.node("Slice", List.of(x.name(), graph.longs(0), length, graph.longs(3))));
  }

  private Value apply(String operator, Value x, AttributeProto... attributes) {
    return x.named(graph.node(operator, List.of(x.name()), attributes));
  }

  private String transposed(String x, long... axes) {
    return graph.node("Transpose", List.of(x), integers("perm", axes));
  }

  /** A size of 0 keeps the input's. */
  private String reshaped(String x, int second, int third) {
    return graph.node("Reshape", List.of(x, graph.longs(0, second, third, 0)));
  }

  private String tensor(WeightSpec slot) {
    return graph.floats(slot.name(), values(slot), slot.shape());
  }

  private float[] values(WeightSpec slot) {
    parameters += slot.kind() == WeightSpec.Kind.STATISTIC ? 0 : slot.size();
    return weights.of(slot);
  }

  /** ONNX swaps the first two of PyTorch's three gates. */
  private float[] updateGateFirst(WeightSpec slot) {
    float[] values = values(slot);
    float[] swapped = values.clone();
    int gate = values.length / 3;
    System.arraycopy(values, gate, swapped, 0, gate);
    System.arraycopy(values, 0, swapped, gate, gate);
    return swapped;
  }
}
