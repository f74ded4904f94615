package org.pulsebench.internal.models.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Device;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.script.ScriptFile;
import org.pulsebench.internal.models.script.TorchScriptModel;
import org.pulsebench.internal.models.script.TorchScriptSettings;
import org.pulsebench.internal.models.torch.Oracle;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.training.Learner;
import org.pulsebench.internal.models.training.LossMix;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.internal.models.windows.TrainingExample;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.testing.TestData;

/** The files come from {@code oracles/scripted.py}. */
class ScriptedModelTest {
  private static final int BATCH = 4;
  private static final int SAMPLES = 64;

  @TempDir Path folder;

  static Path file(String name) {
    return TestData.checkout().resolve("harness/models/src/test/resources/scripted").resolve(name);
  }

  static Trainee<TorchScriptSettings> trainee(String name) {
    return Trainee.of(new TorchScriptModel()).set("path", file(name));
  }

  @ParameterizedTest
  @CsvSource({"rough, ROUGH, 1, 1, 0", "map, MAP, 3, 6, 0", "pixels, PIXELS, 3, 1, 8"})
  void tenStepsMatchPyTorchsLosses(
      String name, TorchScriptSettings.Reads reads, int channels, int rows, int side)
      throws IOException {
    JsonNode expected = new ObjectMapper().readTree(file("losses.json").toFile()).get(name);
    LossMix.Objective objective =
        new LossMix.Objective(Map.of("waveform", 1.0), 30, Band.DEFAULT, 1024);
    ModelDesign design = trainee(name + ".pt").set("reads", reads).design();
    int size = channels * rows * SAMPLES * Math.max(1, side * side);
    try (Learner learner =
        new Learner(
            design,
            objective,
            new TrainSettings.Adam(0.9, 0.999, 0),
            1,
            () -> new TorchSession(Device.CPU, 1))) {
      for (int step = 0; step < 10; step++) {
        float[] input = Oracle.pattern("input" + step, (long) BATCH * size);
        float[] label = Oracle.pattern("label" + step, BATCH * SAMPLES);
        List<TrainingExample> batch =
            IntStream.range(0, BATCH)
                .mapToObj(
                    i ->
                        new TrainingExample(
                            new Features(
                                channels,
                                rows,
                                SAMPLES,
                                Arrays.copyOfRange(input, i * size, (i + 1) * size),
                                side),
                            Arrays.copyOfRange(label, i * SAMPLES, (i + 1) * SAMPLES),
                            70))
                .toList();
        assertThat(
                learner
                    .step(batch, new Learner.Step(1, step, 0.003, new Random(1)))
                    .get("waveform"))
            .as("step " + step)
            .isCloseTo(expected.get(step).asDouble(), within(1e-4));
      }
    }
  }

  @Test
  void anInterruptedTrainingWithDropoutAndADiscriminatorResumesToTheSameBytes() {
    Trainee<?> gan =
        trainee("dropout.pt").set("discriminator", file("critic.pt")).train("epochs", 4);
    Path whole = folder.resolve("whole");
    assertThat(gan.fit(whole).curves()).containsKeys("adversarial", "discriminator");

    assertThatThrownBy(
            () ->
                gan.fit(
                    folder,
                    share -> {
                      if (share > 0.6) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    List<Double> progress = new ArrayList<>();
    gan.fit(folder, progress::add);

    assertThat(progress.get(0)).isGreaterThan(0.5);
    assertThat(Trainee.file(folder)).hasSameBinaryContentAs(Trainee.file(whole));
    assertThat(ScriptFile.read(Trainee.file(folder)).metadata().entries())
        .containsEntry("pulsebench.region", "joues é");
  }

  @Test
  void onlyFreshWeightsMakeTheStartDependOnTheSeed() {
    Trainee<?> kept = trainee("rough.pt").train("learningRate", 1e-12);
    Trainee<?> fresh = kept.set("freshWeights", true);

    assertThat(output(kept.seed(1))).containsExactly(output(kept.seed(2)), within(1e-5));
    assertThat(Samples.pearson(output(fresh.seed(1)), output(fresh.seed(2)))).isLessThan(0.999);
  }

  private double[] output(Trainee<?> trainee) {
    Path place = folder.resolve(String.valueOf(trainee.hashCode()));
    trainee.train("epochs", 1).fit(place);
    try (Predictor predictor = trainee.open(place)) {
      return predictor.predict(trainee.clip(70, 0).frames()).samples();
    }
  }

  @Test
  void chunksJoinToWhatOnePassGives() {
    Trainee<TorchScriptSettings> whole = trainee("unchanged.pt").set("frozen", true);
    Frames window = whole.clip(70, 0).frames().slice(0, 301);
    try (Predictor once = whole.model().open(whole.settings(), null, Trainee.ROUGH, Band.DEFAULT);
        Predictor chunked =
            whole
                .model()
                .open(whole.set("chunk", 128).settings(), null, Trainee.ROUGH, Band.DEFAULT)) {
      assertThat(chunked.predict(window).samples())
          .containsExactly(once.predict(window).samples(), within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "state-dict.pt, it is a state_dict, torch.jit.script(net).save",
    "pickled.pt, it is a pickled module, torch.jit.script(net).save",
    "losses.json, it is not a TorchScript file, type: onnx",
    "newer.pt, a newer PyTorch, version 99",
    "shorter.pt, it returns the shape, 296",
    "pixels.pt, on an input of shape, reads: rough",
    "unchanged.pt, no parameters to train, frozen: true",
    "logarithm.pt, not finite, logarithm"
  })
  void aMistakeGetsItsCauseBeforeAnyTraining(String name, String cause, String advice) {
    assertThatThrownBy(() -> new TorchScriptModel().check(trainee(name).settings(), 30, 300))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, cause, advice);
  }

  @Test
  void aDetachedOutputIsNamedAtTheFirstStep() {
    assertThatThrownBy(() -> trainee("detached.pt").fit(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("detached.pt", "detach()");
  }

  @Test
  void aDamagedFileIsReadOrRefusedByName() throws IOException {
    byte[] whole = Files.readAllBytes(file("critic.pt"));
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 200; round++) {
      byte[] bytes =
          Arrays.copyOf(whole, round % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
      try {
        assertThat(ScriptFile.read(Files.write(folder.resolve("net.pt"), bytes)).parameters())
            .isBetween(0L, 71L);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("net.pt");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }
}
