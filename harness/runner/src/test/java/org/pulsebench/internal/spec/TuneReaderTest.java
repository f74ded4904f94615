package org.pulsebench.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.toys.Study;

class TuneReaderTest {
  @TempDir Path folder;

  private Spec read(String yaml, String... assignments) {
    Path file = new Study(folder).write("spec.yaml", yaml);
    return SpecReader.read(file, List.of(assignments), Map.of(), false).accept();
  }

  private Spec tuned(String space, String... assignments) {
    return read(
        Study.HEAD + "methods: {m: {model: toy}}\ntune: {trials: 9, space: {m: " + space + "}}",
        assignments);
  }

  private static List<TrainSettings> trainings(Spec spec) {
    return spec.tune().of(spec.methods().get(0)).stream()
        .map(candidate -> candidate.method().model().training().train())
        .toList();
  }

  @Test
  void eightTrialsAfterTheWrittenOneCoverEveryEighthOfEachAxis() {
    for (int seed = 1; seed <= 5; seed++) {
      List<TrainSettings> trials =
          trainings(
              tuned(
                  "{train.learning_rate: {min: 1e-8, max: 1, log: true}, train.batch_size: {min: 1, max: 8}}",
                  "tune.seed=" + seed));

      assertThat(trials.get(0).learningRate()).isEqualTo(0.001);
      assertThat(trials.subList(1, 9))
          .extracting(TrainSettings::batchSize)
          .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
      assertThat(trials.subList(1, 9))
          .extracting(train -> (int) -Math.floor(Math.log10(train.learningRate())))
          .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
    }
  }

  @Test
  void moreTrialsKeepTheEarlierOnesAndAStoredSpecDrawsTheSame() {
    String space = "{loss.spectrum: {min: 0, max: 1}, rough: [pos, {type: green-eemd, trials: 3}]}";
    Spec spec = tuned(space);
    List<Tune.Candidate> nine = spec.tune().candidates().get("m");

    assertThat(tuned(space, "tune.trials=4").tune().candidates().get("m"))
        .extracting(Tune.Candidate::settings)
        .isEqualTo(nine.subList(0, 4).stream().map(Tune.Candidate::settings).toList());
    assertThat(read(spec.toYaml()).tune().candidates().get("m"))
        .extracting(candidate -> candidate.method().tree())
        .doesNotHaveDuplicates()
        .isEqualTo(nine.stream().map(candidate -> candidate.method().tree()).toList());
  }

  @Test
  void aSmallSpaceIsUsedUpBeforeAnythingRepeats() {
    assertThat(trainings(tuned("{train.batch_size: [4, 5, 6, 7, 8]}")))
        .hasSize(9)
        .extracting(TrainSettings::batchSize)
        .satisfies(sizes -> assertThat(sizes.subList(0, 5)).doesNotHaveDuplicates());
  }

  @Test
  void aFaultySpaceNamesItsKeyAndCause() {
    Map.of(
            "{train.learning_rat: [1]}", "learning_rate",
            "{train.learning_rate: {min: 0, max: 1, log: true}}", "min must be above 0",
            "{train.learning_rate: {min: 2, max: 1}}", "min must be below max",
            "{train.batch_size: {min: 0, max: 4}}", "must be at least 1",
            "{rough: [pos, chrome]}", "chrom",
            "{rough: []}", "needs a list of values",
            "{model.regions: [true]}", "keeps the model's type, file and input",
            "{}", "needs 1 to 32 keys")
        .forEach(
            (space, cause) ->
                assertThatThrownBy(() -> tuned(space))
                    .hasMessageContaining("tune.space.m")
                    .hasMessageContaining(cause));
    assertThatThrownBy(() -> tuned("{rough: [pos]}", "tune.space.n.rough=[pos]", "tune.metric=mae"))
        .hasMessageContaining("unknown method 'n'")
        .hasMessageContaining("unknown metric 'mae'");
  }

  @Test
  void aMethodsKeysWinOverTheSharedTrainWhichWinsOverAPreset() {
    Spec spec =
        read(
            Study.HEAD
                + """
                train: {steps: 50, batch_size: 2, adam: {beta1: 0.5}}
                methods:
                  plain: {model: toy}
                  own: {model: toy, train: {epochs: 7, adam: {beta2: 0.9}}}
                  paper: {model: toy, preset: paper}
                  classic: {rough: pos}
                """);
    List<TrainSettings> trains =
        spec.methods().stream().limit(3).map(method -> method.model().training().train()).toList();

    assertThat(trains).extracting(TrainSettings::steps).containsExactly(50, 0, 50);
    assertThat(trains).extracting(TrainSettings::batchSize).containsOnly(2);
    assertThat(trains).extracting(TrainSettings::learningRate).containsExactly(0.001, 0.001, 0.01);
    assertThat(trains.get(1).adam()).isEqualTo(new TrainSettings.Adam(0.5, 0.9, 0));
    MethodSpec paper = spec.methods().get(2);
    assertThat(paper.description()).isEqualTo("toy on chrom of face");
    assertThat(paper.model().training().loss()).isEqualTo(Map.of("waveform", 1.0));
    assertThat(read(spec.toYaml()).toYaml()).isEqualTo(spec.toYaml());
  }

  @Test
  void plannedPairsAreCheckedAndCountedOnce() {
    String yaml =
        Study.HEAD
            + "methods: {a: {rough: pos}, b: {rough: pos}, c: {rough: pos}}\n"
            + "compare: {against: a, pairs: [[a, b]]}";
    Spec spec = read(read(yaml).toYaml());

    assertThat(spec.compare().among(spec.methods()))
        .containsExactly(List.of("a", "b"), List.of("c", "a"));
    assertThatThrownBy(() -> read(yaml, "compare.pairs=[[a, a], [a, d]]"))
        .hasMessageContaining("two different methods")
        .hasMessageContaining("unknown method 'd'");
  }
}
