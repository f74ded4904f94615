package org.pulsebench.internal.models.onnx;

import static java.util.Objects.requireNonNull;

import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.StringStringEntryProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.RegionMap;

/**
 * An ONNX file whose tensors follow the contract in {@code docs/pytorch-models.md}. Reading one
 * loads no native code; opening it does.
 */
public final class ModelFile {
  private final Path path;
  private final SortedMap<String, String> metadata = new TreeMap<>();
  private final InputShape shape;
  private final long parameters;
  private final List<Path> files;
  private final @Nullable Preprocessing stored;
  private final OptionalDouble rateHz;

  private ModelFile(Path path, ModelProto model) {
    this.path = path;
    model.getMetadataPropsList().forEach(entry -> metadata.put(entry.getKey(), entry.getValue()));
    String format = metadata.getOrDefault(Metadata.FORMAT, Metadata.CURRENT_FORMAT);
    if (!format.equals(Metadata.CURRENT_FORMAT)) {
      throw new InputException(
          path,
          "its format is " + format + ", and this PulseBench reads " + Metadata.CURRENT_FORMAT);
    }
    shape = InputShape.of(path, model.getGraph());
    parameters = (long) positive(Metadata.PARAMETERS).orElseGet(() -> count(model.getGraph()));
    rateHz = positive(Metadata.RATE_HZ);
    files = Stream.concat(Stream.of(path), externalWeights(model.getGraph())).toList();
    String json = metadata.get(Metadata.PREPROCESSING);
    stored = json == null ? null : Metadata.readPreprocessing(path, json);
    if (stored != null && stored.reads() != shape.reads()) {
      throw InputShape.refusal(path, "its stored preprocessing does not make its input, " + shape);
    }
  }

  /**
   * Reads and checks a file.
   *
   * @throws InputException if it is missing, is not ONNX or breaks the contract
   */
  public static ModelFile read(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new InputException(path, "there is no such model file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      ModelProto model = ModelProto.parseFrom(in);
      if (!model.hasGraph() || model.getOpsetImportCount() == 0) {
        throw notOnnx(path);
      }
      return new ModelFile(path, model);
    } catch (InvalidProtocolBufferException e) {
      throw notOnnx(path);
    } catch (IOException e) {
      throw IoFailure.of("read", path, e);
    }
  }

  public SortedMap<String, String> metadata() {
    return Collections.unmodifiableSortedMap(metadata);
  }

  public ModelInput input() {
    return shape.reads();
  }

  public long parameters() {
    return parameters;
  }

  /** This file, and those beside it that hold its weights. */
  public List<Path> files() {
    return files;
  }

  /**
   * Opens the model with its stored preprocessing, or else that of an imported model's defaults.
   */
  public Predictor open(RoughSource rough, RuntimeSettings runtime) {
    return open(rough, runtime, OnnxSettings.DEFAULTS.input(), OnnxSettings.DEFAULTS.map());
  }

  Predictor open(RoughSource rough, RuntimeSettings runtime, Conditioning input, RegionMap map) {
    Preprocessing preprocessing =
        stored != null
            ? stored
            : new Preprocessing(input, input() == ModelInput.ROUGH ? null : map);
    return new OnnxPredictor(new OnnxSession(path, runtime), shape, preprocessing, rough, rateHz);
  }

  private static InputException notOnnx(Path path) {
    return new InputException(
        path,
        "it is not an ONNX model, or it is cut short; a PyTorch checkpoint must first go through"
            + " torch.onnx.export");
  }

  private OptionalDouble positive(String key) {
    String text = metadata.get(key);
    if (text == null) {
      return OptionalDouble.empty();
    }
    if (!text.strip().matches("\\d{1,15}(\\.\\d+)?") || Double.parseDouble(text) == 0) {
      throw new InputException(
          path, "its metadata entry " + key + " must be a positive number, not '" + text + "'");
    }
    return OptionalDouble.of(Double.parseDouble(text));
  }

  private static long count(GraphProto graph) {
    return graph.getInitializerList().stream()
        .filter(tensor -> tensor.getDataType() != TensorProto.DataType.INT64_VALUE)
        .mapToLong(tensor -> tensor.getDimsList().stream().reduce(1L, (a, b) -> a * b))
        .sum();
  }

  private Stream<Path> externalWeights(GraphProto graph) {
    return graph.getInitializerList().stream()
        .flatMap(tensor -> tensor.getExternalDataList().stream())
        .filter(entry -> entry.getKey().equals("location"))
        .map(StringStringEntryProto::getValue)
        .distinct()
        .map(this::sibling);
  }

  private Path sibling(String name) {
    Path folder = requireNonNull(path.toAbsolutePath().normalize().getParent());
    String problem = "its weights are in '" + name + "', which is not a file in its folder";
    try {
      Path file = folder.resolve(name).normalize();
      if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
        throw new InputException(path, problem);
      }
      return file;
    } catch (InvalidPathException e) {
      throw new InputException(path, problem);
    }
  }
}
