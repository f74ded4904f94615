package org.pulsebench.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.Device;
import org.pulsebench.internal.executor.LocalExecutor;
import org.pulsebench.internal.executor.ProgressObserver;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.store.Json;
import org.pulsebench.internal.toys.Study;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.TuningFold;

class TuningTest {
  private static final String SPEC =
      Study.HEAD
          + """
          protocol: {split: {type: holdout, test_last: 1}}
          methods:
            m: {model: toy, train: {learning_rate: 1e-7}}
          tune:
            trials: 3
            space: {m: {train.learning_rate: [0.01, 100]}}
          """;

  @TempDir Path folder;

  @Test
  void theBestTrialIsTrainedWithEachSeedAndOneThatDivergesOnlyLoses() throws Exception {
    Study study = Study.of(folder, 5);
    Experiment experiment = study.load(SPEC, "seeds=[1, 2]");
    assertThat(study.pending(experiment)).filteredOn(task -> task.startsWith("tune ")).hasSize(3);

    Runner.Outcome outcome = study.run(experiment, "run");

    assertThat(outcome.failures()).isEmpty();
    MethodResult method = outcome.results().methods().get("m");
    TuningFold fold = method.tuning().get(0);
    assertThat(fold.trials().get(0).settings().get("train.learning_rate")).hasToString("1.0E-7");
    // The validation subject is at 69 bpm, and a flat output is charged as 75.
    assertThat(fold.trials().get(0).score()).isCloseTo(6, within(0.2));
    assertThat(fold.trials())
        .filteredOn(trial -> trial.score() == null)
        .singleElement()
        .satisfies(trial -> assertThat(trial.reason()).startsWith("diverged"));
    assertThat(fold.chosen().settings().get("train.learning_rate")).hasToString("0.01");
    assertThat(method.coverage()).isEqualTo(1);
    assertThat(Files.readString(folder.resolve("run/models/m/1-2.onnx")))
        .doesNotEndWith("flat")
        .isNotEqualTo(Files.readString(folder.resolve("run/models/m/1-1.onnx")));
    assertThat(outcome.warnings()).anyMatch(line -> line.contains("almost at random"));

    Experiment stored = Experiment.load(folder.resolve("run/spec.yaml"), List.of(), Map.of());
    assertThat(study.pending(stored)).isEmpty();
    study.write("data/s5-1.label", "123");
    assertThat(study.pending(study.load(SPEC, "seeds=[1, 2]")))
        .contains("score m fold 1 seed 1")
        .noneMatch(task -> task.matches("(tune|train) .*"));
    assertThat(study.pending(study.load(SPEC, "tune.metric=snr_db")))
        .noneMatch(task -> task.startsWith("tune "));
  }

  @Test
  void aMethodThatDoesNotTrainIsTunedTooWhateverTheJobsAndTestLabels() throws Exception {
    String spec =
        Study.HEAD
            + """
            protocol: {split: {type: holdout, test_last: 1}}
            methods: {m: {rough: {column: flat}}}
            tune: {trials: 2, space: {m: {rough: [pos]}}}
            """;
    List<String> tunings = new ArrayList<>();
    for (int jobs = 1; jobs <= 2; jobs++) {
      Study study = Study.of(folder.resolve("jobs" + jobs), 4);
      study.write("data/s4-1.label", String.valueOf(50 * jobs));
      RunOptions machine =
          new RunOptions(
              study.cache(), new LocalExecutor(jobs), Device.CPU, ProgressObserver.SILENT);
      MethodResult method =
          new Runner(machine)
              .run(study.load(spec), study.folder().resolve("run"), false, staging -> {})
              .results()
              .methods()
              .get("m");
      assertThat(method.description()).isEqualTo("pos of face");
      tunings.add(Json.compact(method.tuning()));
    }
    assertThat(tunings.get(0)).isEqualTo(tunings.get(1));
  }

  @Test
  void tuningWithoutValidationSubjectsIsASpecError() {
    Study study = Study.of(folder, 3);
    for (String change :
        List.of("protocol.split.validation_share=0", "protocol.split.test_last=1")) {
      assertThatThrownBy(() -> study.load(SPEC, change))
          .hasMessageContaining("tune: tuning needs validation subjects");
    }
  }
}
