package org.pulsebench.internal.models.onnx;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.models.prediction.OperatorProfile;

/** Runs a file under ONNX Runtime's profiler, and reads the trace. */
record OnnxProfiler(Path file, float[] input, long[] shape, Path scratch) {
  private static final int MOST_PASSES = 200;
  private static final long MOST_NANOS = 2_000_000_000L;

  /** Multiply-adds are those of the graph as written, since optimising pads its channels. */
  OperatorProfile profile(RuntimeSettings runtime) {
    Map<String, List<JsonNode>> byNode =
        trace(runtime, MOST_PASSES).stream()
            .collect(Collectors.groupingBy(event -> event.path("name").asText()));
    SortedMap<String, Double> shares = new TreeMap<>();
    for (List<JsonNode> passes : byNode.values()) {
      double[] micros =
          passes.stream().mapToDouble(event -> event.path("dur").asDouble()).sorted().toArray();
      // The trace rounds down to whole microseconds.
      shares.merge(operator(passes.get(0)), micros[micros.length / 2] + 0.5, Double::sum);
    }
    double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    shares.replaceAll((operator, micros) -> micros / total);
    return new OperatorProfile(
        shares,
        trace(new RuntimeSettings(1, RuntimeSettings.Optimization.NONE), 1).stream()
            .mapToLong(OnnxProfiler::multiplyAdds)
            .sum());
  }

  /** An event for each node in each pass. */
  private List<JsonNode> trace(RuntimeSettings runtime, int mostPasses) {
    try {
      Path folder = Files.createTempDirectory(scratch, "trace");
      try (OnnxSession session = new OnnxSession(file, runtime, folder)) {
        long started = System.nanoTime();
        for (int pass = 0;
            pass < mostPasses && (pass < 3 || System.nanoTime() - started < MOST_NANOS);
            pass++) {
          session.run(input, shape);
        }
      }
      try (Stream<Path> files = Files.list(folder)) {
        return new ObjectMapper()
            .readTree(files.findFirst().orElseThrow().toFile())
            .valueStream()
            .filter(event -> event.path("name").asText().endsWith("_kernel_time"))
            .toList();
      }
    } catch (IOException e) {
      throw IoFailure.of("profile in", scratch, e);
    }
  }

  private static String operator(JsonNode event) {
    return event.at("/args/op_name").asText();
  }

  private static long multiplyAdds(JsonNode event) {
    long[] x = axes(event, "input", 0);
    long[] weights = axes(event, "input", 1);
    long[] y = axes(event, "output", 0);
    if (x.length == 0 || weights.length == 0) {
      return 0;
    }
    return switch (operator(event)) {
      case "Conv" -> size(y) * (size(weights) / weights[0]);
      case "ConvTranspose" -> size(x) * (size(weights) / weights[0]);
      case "MatMul" -> size(y) * x[x.length - 1];
      case "Gemm" -> size(x) * y[y.length - 1];
      case "GRU", "LSTM", "RNN" -> x[0] * x[1] * (size(weights) + size(axes(event, "input", 2)));
      default -> 0;
    };
  }

  /** The trace writes a tensor as its type and its axes: {@code {"float": [1, 16, 300]}}. */
  private static long[] axes(JsonNode event, String side, int index) {
    return event
        .at("/args/" + side + "_type_shape/" + index)
        .valueStream()
        .flatMap(JsonNode::valueStream)
        .mapToLong(JsonNode::asLong)
        .toArray();
  }

  private static long size(long[] axes) {
    return Arrays.stream(axes).reduce(1, Math::multiplyExact);
  }
}
