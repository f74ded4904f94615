package org.pulsebench.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.toys.Study;
import org.pulsebench.results.Exclusion;
import org.pulsebench.results.Results;

class FairnessTest {
  private static final String CLASSIC =
      Study.HEAD + "methods: {pos: {rough: pos}, flat: {rough: {column: flat}}}\n";

  @TempDir Path folder;

  @Test
  void aMethodThatAbstainsIsScoredOnTheSameWindows() throws Exception {
    Study study = Study.of(folder, 3);
    Results results = study.run(study.load(CLASSIC), "run").results();
    assertThat(results.methods().get("pos").windows()).isEqualTo(9);
    assertThat(results.methods().get("flat").windows()).isEqualTo(9);
    assertThat(results.methods().get("flat").coverage()).isZero();
    // The subjects are at 63, 66 and 69 bpm, and a flat output is charged as 75.
    assertThat(results.methods().get("flat").metrics().get("hr_mae_bpm").value())
        .isCloseTo(9, within(0.2));
    assertThat(results.methods().get("pos").metrics().get("hr_mae_bpm").value()).isLessThan(0.3);
  }

  @Test
  void aTrainingThatGivesNoPulseIsNamed() throws Exception {
    Study study = Study.of(folder, 3);
    String spec =
        Study.HEAD
            + """
            protocol: {split: {type: holdout, test_last: 1}}
            methods:
              sound: {rough: pos, model: {type: toy}}
              dead: {rough: {column: flat}, model: {type: toy}}
              untrained: {rough: {column: flat}}
            """;
    assertThat(study.run(study.load(spec), "run").warnings())
        .filteredOn(warning -> warning.contains("learning_rate"))
        .singleElement()
        .asString()
        .startsWith("dead (fold 1, seed 1) gives no readable beats");
  }

  @Test
  void theHashFollowsWindowsAndScorerButNotMethods() throws Exception {
    Study study = Study.of(folder, 2);
    Set<String> hashes = new HashSet<>();
    for (String change :
        List.of(
            "name=x",
            "protocol.heart_rate.readout=spectrum",
            "protocol.window.step_seconds=2",
            "datasets.d.exclude=[s1-1]")) {
      hashes.add(study.run(study.load(CLASSIC, change), "run").results().protocol().hash());
    }
    assertThat(hashes)
        .hasSize(4)
        .contains(
            study
                .run(study.load(CLASSIC, "methods={green: {rough: green}}"), "run")
                .results()
                .protocol()
                .hash());
  }

  @Test
  void everyRecordingIsUsedOrExcludedWithItsReason() throws Exception {
    Study study = Study.of(folder, 2);
    study.add("a-0", 70, 0);
    study.add("a-5", 71, 5);
    study.add("a-299", 72, 299);
    study.add("a-300", 73, 300);
    Results results = study.run(study.load(CLASSIC, "datasets.d.exclude=[s2-1]"), "run").results();
    assertThat(results.complete()).isTrue();
    assertThat(results.recordings().found()).isEqualTo(6);
    assertThat(results.recordings().used()).isEqualTo(2);
    assertThat(results.recordings().excluded())
        .extracting(Exclusion::recording)
        .containsExactly("s2-1", "a-0", "a-5", "a-299");
    assertThat(results.recordings().excluded().get(3).reason())
        .startsWith("shorter than one window");
    assertThat(results.methods().get("pos").windows()).isEqualTo(4);
  }

  @Test
  void unreadableRecordingsAreNamedAndTheRestFinish() throws Exception {
    Study study = Study.of(folder, 4);
    study.write("data/s2-1.video", "");
    Files.delete(folder.resolve("data/s3-1.label"));
    Runner.Outcome outcome = study.run(study.load(CLASSIC), "run");
    assertThat(outcome.results().complete()).isFalse();
    assertThat(outcome.failures())
        .containsExactly(
            "d/s2-1 is unreadable: s2-1.video: is truncated",
            "d/s3-1 is unreadable: s3-1.label: is truncated");
    assertThat(outcome.results().methods().get("pos").windows()).isEqualTo(6);
    assertThat(Files.readString(folder.resolve("run/results.json")))
        .doesNotContain(folder.toString());
  }

  @Test
  void testLabelsDoNotReachTrainingAndTrainingLabelsDo() throws Exception {
    List<String> weights = new ArrayList<>();
    for (String scrambled : List.of("none", "s4-1", "s1-1")) {
      Study study = Study.of(folder.resolve(scrambled), 4);
      study.write("data/" + scrambled + ".label", "123");
      study.run(
          study.load(
              Study.HEAD + "methods: {m: {model: toy}}",
              "protocol.split={type: holdout, test_last: 1}"),
          "run");
      weights.add(Files.readString(study.folder().resolve("run/models/m/1-1.onnx")));
    }
    assertThat(weights.get(0)).isEqualTo(weights.get(1)).isNotEqualTo(weights.get(2));
  }
}
