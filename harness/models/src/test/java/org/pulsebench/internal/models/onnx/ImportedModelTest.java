package org.pulsebench.internal.models.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorShapeProto;
import ai.onnx.proto.OnnxMl.TypeProto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.torch.Oracle;
import org.pulsebench.testing.Pulses;
import org.pulsebench.testing.TestData;

class ImportedModelTest {
  private static final Path EXPORTED =
      TestData.checkout().resolve("harness/models/src/test/resources/oracles/pytorch.onnx");
  private static final Frames WINDOW =
      new Frames(30, 60, Map.of(), Map.of("x", Pulses.sampled(Pulses.sine(72), 2, 30).samples()));

  @TempDir Path folder;

  private static Signal predict(Path file) {
    ImportedModel model = new ImportedModel();
    OnnxSettings settings =
        new OnnxSettings(
            file,
            new Conditioning(0, 0, Conditioning.Scaling.STANDARD, 1),
            model.defaults().map(),
            RuntimeSettings.DEFAULTS);
    try (Predictor predictor =
        model.open(settings, null, frames -> frames.column("x"), Band.DEFAULT)) {
      return predictor.predict(WINDOW);
    }
  }

  private static void assertMatchesPyTorch(Path file) {
    double[] pulse = predict(file).samples();
    float[] expected = Oracle.values("exported");
    assertThat(pulse)
        .containsExactly(
            IntStream.range(0, expected.length).mapToDouble(i -> expected[i]).toArray(),
            within(1e-5));
  }

  private Path edited(Consumer<ModelProto.Builder> edit) throws IOException {
    ModelProto.Builder model = ModelProto.parseFrom(Files.readAllBytes(EXPORTED)).toBuilder();
    edit.accept(model);
    return Files.write(folder.resolve("theirs.onnx"), model.build().toByteArray());
  }

  private static TypeProto.Tensor.Builder input(ModelProto.Builder model) {
    return model.getGraphBuilder().getInputBuilder(0).getTypeBuilder().getTensorTypeBuilder();
  }

  private static TensorShapeProto.Dimension.Builder axis(ModelProto.Builder model, int axis) {
    return input(model).getShapeBuilder().getDimBuilder(axis);
  }

  private static void assertRefused(Path file, String reason) {
    assertThatThrownBy(() -> predict(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(file.toString(), reason);
  }

  @Test
  void aModelExportedFromPyTorchGivesPyTorchsOutput() {
    assertMatchesPyTorch(EXPORTED);
    assertThat(ModelFile.read(EXPORTED).input()).isEqualTo(ModelInput.ROUGH);
    assertThat(ModelFile.read(EXPORTED).parameters()).isEqualTo(4 * 5 + 4 + 4 * 5 + 1);
  }

  @Test
  void fixedAxesWorkWhenTheyFitTheWindow() throws IOException {
    assertMatchesPyTorch(
        edited(
            model -> {
              axis(model, 0).setDimValue(1);
              axis(model, 2).setDimValue(60);
            }));
    assertRefused(edited(model -> axis(model, 2).setDimValue(300)), "exactly 300 samples");
  }

  @Test
  void weightsBesideTheFileAreUsedAndCountAsItsFiles() throws IOException {
    Path data = folder.resolve("theirs.onnx.data");
    Files.write(
        data,
        ModelProto.parseFrom(Files.readAllBytes(EXPORTED))
            .getGraph()
            .getInitializer(0)
            .getRawData()
            .toByteArray());
    Path file =
        edited(
            model ->
                model
                    .getGraphBuilder()
                    .getInitializerBuilder(0)
                    .clearRawData()
                    .setDataLocation(TensorProto.DataLocation.EXTERNAL)
                    .addExternalDataBuilder()
                    .setKey("location")
                    .setValue("theirs.onnx.data"));

    assertMatchesPyTorch(file);
    assertThat(ModelFile.read(file).files()).containsExactly(file, data);
    Files.delete(data);
    assertRefused(file, "theirs.onnx.data");
  }

  @Test
  void tensorsThatBreakTheContractAreRefusedWithIt() throws IOException {
    assertRefused(edited(model -> axis(model, 1).setDimValue(3)), "(free, 3, free)");
    assertRefused(
        edited(model -> input(model).setElemType(TensorProto.DataType.DOUBLE_VALUE)),
        "not float32");
    assertRefused(
        edited(model -> model.getGraphBuilder().addInputBuilder().setName("z")), "2 inputs");
    assertRefused(
        edited(
            model ->
                model.getGraphBuilder().getNodeBuilder(0).getAttributeBuilderList().stream()
                    .filter(attribute -> attribute.getName().equals("strides"))
                    .forEach(strides -> strides.setInts(0, 2))),
        "returns 30 values for 60 samples");
  }

  @Test
  void whatOnnxRuntimeCannotLoadIsRefusedWithItsReason() throws IOException {
    assertRefused(
        edited(model -> model.getGraphBuilder().getNodeBuilder(1).setOpType("Wobble")), "Wobble");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pulsebench.format | 2 | format is 2",
        "pulsebench.rate_hz | 29,97 | positive number",
        "pulsebench.preprocessing | {} | damaged",
        "pulsebench.preprocessing | null | incomplete"
      })
  void badMetadataIsRefused(String key, String value, String reason) throws IOException {
    assertRefused(
        edited(model -> model.addMetadataPropsBuilder().setKey(key).setValue(value)), reason);
  }

  @Test
  void otherFilesAreRefused() throws IOException {
    assertRefused(folder.resolve("absent.onnx"), "no such model file");
    assertRefused(folder, "no such model file");
    assertRefused(Files.createFile(folder.resolve("empty.onnx")), "not an ONNX model");
    assertRefused(
        Files.writeString(folder.resolve("weights.pt"), "PK\3\4archive/data.pkl"),
        "torch.onnx.export");
  }

  @Test
  void aDamagedFileIsReadOrRefusedButNeverCrashesTheReader() throws IOException {
    byte[] whole = Files.readAllBytes(EXPORTED);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 2 == 0 ? whole.length : 1 + random.nextInt(whole.length));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        ModelFile.read(Files.write(folder.resolve("damaged.onnx"), bytes));
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("damaged.onnx");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(250);
  }
}
