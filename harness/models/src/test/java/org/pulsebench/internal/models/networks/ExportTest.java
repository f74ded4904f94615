package org.pulsebench.internal.models.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Predictor;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.layers.Weight;
import org.pulsebench.internal.models.layers.Weights;
import org.pulsebench.internal.models.onnx.ImportedModel;
import org.pulsebench.internal.models.onnx.OnnxExport;
import org.pulsebench.internal.models.onnx.OnnxSession;
import org.pulsebench.internal.models.onnx.OnnxSettings;
import org.pulsebench.internal.models.onnx.RuntimeSettings;
import org.pulsebench.internal.models.prediction.OperatorProfile;
import org.pulsebench.internal.models.prediction.WindowPredictor;
import org.pulsebench.internal.models.training.BatchUpdates;
import org.pulsebench.internal.models.training.Edits;
import org.pulsebench.internal.models.training.LayerNetworkSource;
import org.pulsebench.internal.models.training.Learner;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.internal.models.windows.TrainingExample;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.signal.Samples;

class ExportTest {
  @TempDir Path folder;

  /** After training, so that slopes and running statistics have left their initial values. */
  @ParameterizedTest
  @ValueSource(strings = {"pulsegan", "dual-gan", "palm-gan", "region-unet"})
  void onnxMatchesDjlAtAnyLengthAndBatchSize(String name) {
    Trainee<?> trainee = Trainee.of((NetworkModel<?>) Plugins.models().get(name));
    ModelDesign design = trainee.design();
    Random random = new Random(1);
    Path file = folder.resolve("model.onnx");
    try (Learner learner = AlternatingStepsTest.learner(trainee, design)) {
      for (int step = 0; step < 3; step++) {
        learner.step(batch(design, 4, 64, random), new Learner.Step(1, step, 0.003, random));
      }
      Weights weights = Weights.stored(learner.network(BatchUpdates.ESTIMATOR).weights());
      OnnxExport.write(
          file,
          ((LayerNetworkSource) design.blueprint()).architecture(),
          design.preprocessing(),
          weights,
          Map.of());

      try (OnnxSession session = new OnnxSession(file, RuntimeSettings.DEFAULTS)) {
        for (int[] size : new int[][] {{1, 300}, {3, 1001}, {1, 17}}) {
          List<TrainingExample> batch = batch(design, size[0], size[1], random);
          float[] expected = learner.predict(batch);
          Weight input = ModelProbe.input(batch);
          assertThat(Samples.sd(Features.signal(expected, 0, size[1], 30).samples()))
              .isGreaterThan(2e-3);
          assertThat(session.run(input.values(), input.shape()))
              .hasSize(size[0] * size[1])
              .containsExactly(expected, within(1e-4f));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NONE", "BASIC", "EXTENDED", "ALL"})
  void anUntrainedExportIsTheProbesNetworkAtEveryOptimisationLevel(
      RuntimeSettings.Optimization level) {
    PulseGan model = new PulseGan();
    Path file = folder.resolve("untrained");
    ModelProbe.exportUntrained(model, model.defaults(), file);
    try (ModelProbe probe = Trainee.of(model).probe(2, 90);
        OnnxSession session = new OnnxSession(file, new RuntimeSettings(2, level))) {
      assertThat(session.run(probe.input().values(), probe.input().shape()))
          .containsExactly(probe.predict(), within(1e-4f));
    }
  }

  @Test
  void theFileCountsItsWeights() {
    PulseGan model = new PulseGan();
    PulseGan.Settings settings =
        Edits.with(Edits.with(model.defaults(), "channels", List.of(4)), "kernel", 3);
    ModelProbe.exportUntrained(model, settings, folder.resolve("one.onnx"));
    int down = 4 * 3 + 4;
    int slopes = 4;
    int up = 4 * 3 + 1;
    assertThat(model.parameters(settings, folder.resolve("one.onnx")))
        .isEqualTo(down + slopes + up);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pulsegan", "dual-gan"})
  void aTrainedFileWorksAsAnImportedModel(String name) {
    Trainee<?> trainee = Trainee.named(name).set("input.highHz", 3.0);
    trainee.fit(folder);
    ImportedModel imported = new ImportedModel();
    OnnxSettings settings = Edits.with(imported.defaults(), "path", Trainee.file(folder));
    Frames window = trainee.clip(70, 0).frames().slice(0, 150);

    assertThat(imported.input(settings)).isEqualTo(trainee.design().preprocessing().reads());
    assertThat(imported.metadata(settings))
        .containsEntry("pulsebench.format", "1")
        .containsEntry("pulsebench.model", name)
        .containsEntry("pulsebench.region", "joues é");
    try (Predictor own = trainee.open(folder);
        Predictor other = imported.open(settings, null, Trainee.ROUGH, Band.DEFAULT)) {
      assertThat(other.predict(window).samples()).isEqualTo(own.predict(window).samples());
      Frames still =
          window.map(30, 150, trace -> DoubleStream.generate(() -> 91.3).limit(150).toArray());
      assertThat(own.predict(still).samples()).containsOnly(0);
    }
  }

  static List<TrainingExample> batch(ModelDesign design, int size, int samples, Random random) {
    ModelProbe.Load load = new ModelProbe.Load(size, samples, 30, 1);
    return Stream.generate(() -> ModelProbe.example(design, load, random)).limit(size).toList();
  }

  @Test
  void physNetsOnnxMatchesDjlAtALengthThatItsPoolingDoesNotDivide() {
    Trainee<?> trainee = Trainee.of(new PhysNet()).set("width", 0.2);
    ModelDesign design = trainee.design();
    Random random = new Random(1);
    Path file = folder.resolve("physnet.onnx");
    try (Learner learner = AlternatingStepsTest.learner(trainee, design)) {
      learner.step(batch(design, 2, 32, random), new Learner.Step(1, 0, 0.003, random));
      design
          .blueprint()
          .export(
              file,
              learner.network(BatchUpdates.ESTIMATOR).snapshot(),
              design.preprocessing(),
              Map.of());
      List<TrainingExample> batch = batch(design, 2, 45, random);
      Weight input = ModelProbe.input(batch);
      try (OnnxSession session = new OnnxSession(file, RuntimeSettings.DEFAULTS)) {
        assertThat(session.run(input.values(), input.shape()))
            .hasSize(90)
            .containsExactly(learner.predict(batch), within(1e-5f));
      }
    }
  }

  @Test
  void theProfilerCountsAKnownNetworksMultiplyAdds() {
    PulseGan model = new PulseGan();
    PulseGan.Settings settings =
        Edits.with(Edits.with(model.defaults(), "channels", List.of(4)), "kernel", 3);
    ModelProbe.exportUntrained(model, settings, folder.resolve("one.onnx"));

    try (WindowPredictor predictor =
        (WindowPredictor)
            model.open(settings, folder.resolve("one.onnx"), Trainee.ROUGH, Band.DEFAULT)) {
      OperatorProfile profile =
          predictor.runner().profile(new Features(1, 1, 100, new float[100]), folder).orElseThrow();

      // 50 places, 4 channels and 3 taps, on the way down and on the way up.
      assertThat(profile.multiplyAdds()).isEqualTo(2 * 50 * 4 * 3);
      assertThat(profile.shares().keySet()).anyMatch(operator -> operator.contains("Conv"));
      assertThat(profile.shares().values().stream().mapToDouble(Double::doubleValue).sum())
          .isCloseTo(1, within(1e-9));
    }
  }
}
