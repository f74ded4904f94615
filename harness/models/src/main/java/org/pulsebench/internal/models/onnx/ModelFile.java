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
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.models.features.MadeUpWindow;
import org.pulsebench.internal.models.features.PixelSettings;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.RegionMap;
import org.pulsebench.internal.models.prediction.ModelMetadata;
import org.pulsebench.internal.models.prediction.PulseOutput;
import org.pulsebench.internal.models.prediction.WindowPredictor;

/**
 * An ONNX file whose tensors follow the contract in {@code docs/pytorch-models.md}. Reading one
 * loads no native code; opening it does.
 */
public final class ModelFile {
  private final Path path;
  private final ModelMetadata metadata;
  private final InputShape shape;
  private final long parameters;
  private final List<Path> files;

  private ModelFile(Path path, ModelProto model) {
    this.path = path;
    SortedMap<String, String> entries = new TreeMap<>();
    model.getMetadataPropsList().forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
    metadata = new ModelMetadata(path, entries);
    shape = InputShape.of(path, model.getGraph());
    parameters = (long) metadata.parameters().orElseGet(() -> count(model.getGraph()));
    files = Stream.concat(Stream.of(path), externalWeights(model.getGraph())).toList();
    if (metadata.preprocessing().filter(stored -> stored.reads() != shape.reads()).isPresent()) {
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
    return metadata.entries();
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

  /** The crop that {@link #open(RoughSource, RuntimeSettings)} reads. */
  public Optional<CropSettings> crop() {
    return preprocessing(fitted(RuntimeSettings.DEFAULTS)).crop();
  }

  /** Opens the model with its stored preprocessing, or else an imported model's defaults. */
  public Predictor open(RoughSource rough, RuntimeSettings runtime) {
    return open(rough, fitted(runtime));
  }

  WindowPredictor open(RoughSource rough, OnnxSettings settings) {
    PulseOutput output = metadata.outputOr(settings.output());
    return new WindowPredictor(
        new OnnxRunner(new OnnxSession(path, settings.runtime()), shape, output),
        preprocessing(settings),
        output,
        rough,
        metadata.rateHz());
  }

  Preprocessing preprocessing(OnnxSettings settings) {
    return metadata.preprocessingOr(
        Preprocessing.choose(input(), settings.input(), settings.map(), settings.pixels())
            .inChunksOf(settings.chunk()));
  }

  void check(OnnxSettings settings, double rateHz, int samples) {
    boolean fixed =
        input() == ModelInput.REGIONS
            && shape.breadth() > 0
            && shape.breadth() <= RegionMap.MAX_ROWS;
    try (WindowPredictor predictor = open(MadeUpWindow.ROUGH, settings)) {
      predictor.check(rateHz, samples, fixed ? (int) shape.breadth() : MadeUpWindow.REGIONS);
    }
  }

  /** The defaults, with the length and the side that the graph fixes. */
  private OnnxSettings fitted(RuntimeSettings runtime) {
    OnnxSettings usual = OnnxSettings.DEFAULTS;
    PixelSettings pixels = usual.pixels();
    if (shape.breadth() > 0 && shape.breadth() <= CropSettings.MAX_SIDE) {
      pixels =
          new PixelSettings(
              (int) shape.breadth(), pixels.scaling(), pixels.margin(), pixels.still());
    }
    long chunk =
        shape.samples() > 1 && shape.samples() <= Preprocessing.MAX_CHUNK ? shape.samples() : 0;
    return new OnnxSettings(
        path, usual.input(), usual.map(), runtime, pixels, usual.output(), (int) chunk);
  }

  private static InputException notOnnx(Path path) {
    return new InputException(
        path,
        "it is not an ONNX model, or it is cut short; a PyTorch checkpoint must first go through"
            + " torch.onnx.export, and a scripted module needs type: torchscript");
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
