package org.pulsebench.internal.models.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Device;
import org.pulsebench.api.DivergenceException;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.SetupException;
import org.pulsebench.api.Signal;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.api.TrainingClip;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.internal.models.training.Edits;
import org.pulsebench.internal.signal.Samples;

class TrainingTest {
  @TempDir Path folder;

  @Test
  void aLateLabelIsMeasuredAndTheModelLearnsThePulseWithoutIt() {
    Trainee<?> trainee =
        Trainee.named("pulsegan")
            .train("epochs", 12)
            .train("maxStepsPerEpoch", 0)
            .train("learningRate", 0.01);
    TrainingHistory history =
        trainee.fit(folder, List.of(trainee.clip(62, 0.2), trainee.clip(95, -0.1)), share -> {});

    assertThat(history.labelLagsSeconds().get("at62")).isCloseTo(0.2, within(0.02));
    assertThat(history.labelLagsSeconds().get("at95")).isCloseTo(-0.1, within(0.02));
    TrainingClip unseen = trainee.clip(74, 0);
    TrainingClip faster = trainee.at(50, 4).clip(74, 0);
    try (Predictor predictor = trainee.open(folder)) {
      assertThat(
              Samples.pearson(
                  predictor.predict(unseen.frames()).samples(), unseen.reference().samples()))
          .isGreaterThan(0.9)
          .isGreaterThan(
              Samples.pearson(
                  unseen.frames().column("rough").samples(), unseen.reference().samples()));
      assertThat(
              Samples.pearson(
                  predictor.predict(faster.frames()).samples(), faster.reference().samples()))
          .as("a window at another rate than the model's")
          .isGreaterThan(0.9);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pulsegan", "dual-gan", "palm-gan", "region-unet"})
  void everyLossThatAModelHasThePartsForTrainsAndLeavesACurve(String name) {
    Trainee<?> trainee = Trainee.named(name);
    List<String> losses = losses(trainee);
    Map<String, Double> mix = losses.stream().collect(Collectors.toMap(loss -> loss, loss -> 0.1));

    Map<String, List<Double>> curves = trainee.loss(mix).fit(folder).curves();

    assertThat(losses).hasSize(name.equals("dual-gan") ? 8 : name.equals("region-unet") ? 5 : 6);
    assertThat(curves.keySet())
        .containsAll(losses)
        .contains("validation_loss", "validation_hr_mae_bpm");
    assertThat(curves.values())
        .allSatisfy(curve -> assertThat(curve).hasSize(2).allMatch(Double::isFinite));
  }

  private static <S extends Record> List<String> losses(Trainee<S> trainee) {
    return trainee.model().losses(trainee.settings());
  }

  @Test
  void aLossThatNeedsAMissingPartIsRefusedWithTheReason() {
    RegionUnet plain = new RegionUnet();
    DualGan dual = new DualGan();
    assertThat(plain.whyNot("adversarial", plain.defaults()).orElseThrow())
        .contains("discriminator");
    assertThat(plain.whyNot("pearson", plain.defaults())).isEmpty();
    assertThat(
            dual.whyNot("reconstruction", Edits.with(dual.defaults(), "noiseGan", false))
                .orElseThrow())
        .contains("noise_gan");
    assertThatThrownBy(() -> Trainee.named("pulsegan").loss(Map.of("waveform", 0.0)).fit(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no loss trains the estimator");
  }

  @ParameterizedTest
  @CsvSource({
    "pulsegan, 100, 20, 2", "pulsegan, 12.5, 1, 1",
    "palm-gan, 100, 11, 2", "palm-gan, 12.5, 1, 1",
    "dual-gan, 100, 7.77, 2", "dual-gan, 12.5, 3, 1",
    "region-unet, 59.94, 5, 2", "region-unet, 7, 6, 1"
  })
  void anyModelRunsAtAnyRateAndWindow(String name, double rateHz, double seconds, int batchSize) {
    Trainee<?> trainee =
        Trainee.named(name).at(rateHz, seconds).train("epochs", 1).train("batchSize", batchSize);
    trainee.fit(folder);
    int length = (int) Math.round(seconds * rateHz);
    try (Predictor predictor = trainee.open(folder)) {
      Signal pulse = predictor.predict(trainee.clip(70, 0).frames().slice(0, length));
      assertThat(pulse.length()).isEqualTo(length);
      assertThat(pulse.rateHz()).isEqualTo(rateHz);
      assertThat(Samples.varies(pulse.samples())).isTrue();
    }
  }

  @Test
  void theEpochWithTheLowestValidationLossIsTheOneExported() {
    Trainee<?> trainee =
        Trainee.named("pulsegan")
            .train("schedule", TrainSettings.Schedule.CONSTANT)
            .train("learningRate", 0.2)
            .train("epochs", 6);
    TrainingHistory history = trainee.fit(folder.resolve("best"));
    List<Double> losses = history.curves().get("validation_loss");
    assertThat(history.chosenEpoch())
        .isEqualTo(losses.indexOf(Collections.min(losses)) + 1)
        .isLessThan(6);

    trainee
        .train("epochs", history.chosenEpoch())
        .train("keep", TrainSettings.Keep.LAST)
        .fit(folder.resolve("stopped"));
    assertThat(Trainee.file(folder.resolve("best")))
        .hasSameBinaryContentAs(Trainee.file(folder.resolve("stopped")));
  }

  @Test
  void aLossThatTurnsNonFiniteStopsTheTrainingAndWritesNoModel() {
    assertThatThrownBy(() -> Trainee.named("pulsegan").loss(Map.of("waveform", 1e300)).fit(folder))
        .isInstanceOf(DivergenceException.class)
        .hasMessageContainingAll("non-finite", "'waveform'", "step 2 of epoch 1", "learning_rate");
    assertThat(Trainee.file(folder)).doesNotExist();
  }

  @Test
  void clipsShorterThanTheTrainingWindowAreAClearError() {
    assertThatThrownBy(() -> Trainee.named("pulsegan").train("windowSeconds", 30.0).fit(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("30.0 s", "train.window_seconds");
  }

  @Test
  void aGapInAReadyMadeSignalIsTrainedAround() {
    Trainee<?> trainee = Trainee.named("pulsegan").train("maxStepsPerEpoch", 0);
    TrainingClip clip = trainee.clip(66, 0.1);
    Arrays.fill(clip.frames().columns().get("rough"), 200, 210, Double.NaN);

    TrainingHistory history = trainee.fit(folder, List.of(clip), share -> {});

    assertThat(history.labelLagsSeconds().get("at66")).isCloseTo(0.1, within(0.03));
    try (Predictor predictor = trainee.open(folder)) {
      assertThat(Samples.varies(predictor.predict(clip.frames().slice(150, 120)).samples()))
          .isFalse();
      assertThat(Samples.varies(predictor.predict(clip.frames().slice(300, 120)).samples()))
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"pulsegan, 3", "palm-gan, 3", "region-unet, 3", "dual-gan, 2"})
  void aBudgetCountsUpdatesOfTheScoredNetwork(String name, int epochs) {
    List<Double> progress = new ArrayList<>();
    TrainingHistory history = Trainee.named(name).train("steps", 5).fit(folder, progress::add);

    assertThat(history.steps()).isEqualTo(5);
    assertThat(history.curves().get("training_loss")).hasSize(epochs);
    assertThat(progress).isSorted().endsWith(1.0);
  }

  @Test
  void aBudgetOfWholeEpochsTrainsAsThoseEpochsDo() {
    Trainee<?> trainee = Trainee.named("pulsegan");
    assertThat(trainee.train("epochs", 9).train("steps", 4).fit(folder.resolve("steps")))
        .isEqualTo(trainee.fit(folder));
    assertThat(Trainee.file(folder.resolve("steps"))).hasSameBinaryContentAs(Trainee.file(folder));
  }

  @Test
  void heartRatesAloneTrainALossThatNeedsNoWaveform() {
    Trainee<?> trainee =
        Trainee.named("region-unet")
            .train("steps", 60)
            .train("learningRate", 0.01)
            .train("keep", TrainSettings.Keep.LAST);
    List<TrainingClip> clips = new ArrayList<>();
    for (double bpm : new double[] {62, 80, 95}) {
      TrainingClip clip = trainee.clip(bpm, 0);
      double[] rates = new double[clip.frames().length()];
      Arrays.fill(rates, bpm);
      Arrays.fill(rates, 0, 200, Double.NaN);
      clips.add(
          TrainingClip.ofRates(
              clip.recording(), clip.subject(), clip.frames(), new Signal(rates, 30)));
    }

    TrainingHistory history =
        trainee.loss(Map.of("psd_cross_entropy", 1.0)).fit(folder, clips, share -> {});

    List<Double> losses = history.curves().get("validation_loss");
    // A pure tone of 4 s spreads over 15 bins; noise spreads over the whole band.
    assertThat(losses.get(losses.size() - 1)).isCloseTo(Math.log(15), within(0.15));
    assertThat(history.warnings()).singleElement().asString().contains("noise and swap");
    assertThatThrownBy(() -> trainee.fit(folder, clips, share -> {}))
        .hasMessageContainingAll("at62 has no waveform", "pearson, spectrum;");
  }

  @Test
  void anAbsentGpuIsAClearError() {
    PulseGan model = new PulseGan();
    assumeTrue(model.resolve(Device.AUTO).equals("cpu"), "this machine has a GPU");
    assertThatThrownBy(() -> model.resolve(Device.GPU))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll("no GPU", "--device cpu");
  }
}
