package org.pulsebench.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.toys.Study;

class SplitTest {
  private static final String SPEC = Study.HEAD + "methods: {m: {model: toy}}\n";

  @TempDir Path folder;

  private static List<String> subjects(List<DatasetRecording> items) {
    return items.stream().map(item -> item.recording().subject()).distinct().toList();
  }

  @Test
  void noSubjectIsOnTwoSidesAndEachIsTestedOnce() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      int count = 2 + random.nextInt(14);
      Study study = Study.of(folder.resolve("r" + round), count);
      study.add("s" + (1 + random.nextInt(count)) + "-2", 150, 360);
      Experiment experiment =
          study.load(
              SPEC,
              "protocol.split={type: k-fold, folds: " + (2 + random.nextInt(count - 1)) + "}");
      for (Fold fold : experiment.folds()) {
        assertThat(
                Stream.of(fold.training(), fold.validation(), fold.test())
                    .flatMap(side -> subjects(side).stream()))
            .hasSize(count)
            .doesNotHaveDuplicates();
      }
      assertThat(experiment.folds().stream().flatMap(fold -> fold.test().stream()))
          .hasSize(count + 1)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theOrderOfFilesDoesNotChangeTheSplit() {
    // The toy adapter lists each folder in another order.
    assertThat(Study.of(folder.resolve("a"), 11).load(SPEC).folds())
        .isEqualTo(Study.of(folder.resolve("b"), 11).load(SPEC).folds());
  }

  @Test
  void theLastSubjectsAreLastInNaturalOrder() {
    Fold fold =
        Study.of(folder, 11)
            .load(SPEC, "protocol.split={type: holdout, test_last: 3}")
            .folds()
            .get(0);
    assertThat(subjects(fold.test())).containsExactly("s9", "s10", "s11");
    assertThat(subjects(fold.validation())).containsExactly("s5");
  }

  @Test
  void anOfficialSplitComesFromTheDataset() {
    Experiment experiment =
        Study.of(folder, 5)
            .load(SPEC, "protocol.split=official", "datasets.d.official=[s2, s3, s99]");
    assertThat(subjects(experiment.tested())).containsExactly("s2", "s3");
    // The dataset names s1 and s2 for validation, and a test subject never validates.
    assertThat(subjects(experiment.folds().get(0).validation())).containsExactly("s1");
    assertThat(subjects(experiment.folds().get(0).training())).containsExactly("s4", "s5");
  }

  @Test
  void oneRecordingUnderTwoNamesIsRefusedBeforeTraining() {
    Study study = Study.of(folder, 3);
    Experiment experiment =
        study.load(
            SPEC,
            "datasets.e={adapter: toy, path: '" + folder.resolve("data") + "'}",
            "protocol.split={type: cross-dataset, train: [d], test: [e]}");
    assertThat(experiment.tested())
        .extracting(DatasetRecording::label)
        .containsExactly("e/s1-1", "e/s2-1", "e/s3-1");
    assertThatThrownBy(() -> study.pending(experiment))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("d/s1-1 and e/s1-1 are the same recording");
  }

  @Test
  void aSplitByClipCarriesAWarning() throws InterruptedException {
    Study study = Study.of(folder, 2);
    study.add("s1-2", 100, 360);
    study.add("s2-2", 110, 360);
    Experiment experiment =
        study.load(Study.HEAD + "methods: {pos: {rough: pos}}", "protocol.split=by-clip");
    assertThat(experiment.tested())
        .extracting(DatasetRecording::label)
        .containsExactly("d/s1-2", "d/s2-2");
    assertThat(study.run(experiment, "run").warnings())
        .anyMatch(warning -> warning.contains("split is by clip"));
  }
}
