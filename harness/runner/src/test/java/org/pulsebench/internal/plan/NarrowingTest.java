package org.pulsebench.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.toys.Study;
import org.pulsebench.results.Exclusion;
import org.pulsebench.results.Results;

class NarrowingTest {
  private static final String SPEC = Study.HEAD + "methods: {pos: {rough: pos}}\n";
  private static final String TWO =
      """
      version: 1
      datasets:
        a: {adapter: toy, path: data}
        b: {adapter: toy, path: more, same_people_as: a}
      methods: {m: {model: toy}}
      """;

  @TempDir Path folder;

  @Test
  void whereCountsTheRecordingsAndWindowsThatItLeavesOut() throws Exception {
    Study study = Study.of(folder, 2);
    study.add("s1-2", 80, 360);
    study.add("s3-9", 90, 900);

    Results results = study.run(study.load(SPEC, "datasets.d.where={light: dim}"), "run").results();

    assertThat(results.recordings().found()).isEqualTo(4);
    assertThat(results.recordings().excluded())
        .extracting(Exclusion::reason)
        .containsExactly(
            "left out by where: light is Bright", "left out by where: light is Bright");
    assertThat(results.protocol().droppedWindows()).isEqualTo(Map.of("left out by where", 10));
    assertThat(results.protocol().windows()).isEqualTo(3 + 11);
    assertThat(results.methods().get("pos").byTag().get("light")).containsOnlyKeys("Dim");
  }

  @Test
  void aMistypedTagOrValueIsAnError() {
    Study study = Study.of(folder, 2);

    assertThatThrownBy(() -> study.load(SPEC, "datasets.d.where={ligt: Bright}"))
        .hasMessageContaining("no recording has the tag 'ligt'")
        .hasMessageContaining("light");
    assertThatThrownBy(() -> study.load(SPEC, "datasets.d.where={light: Brigt}"))
        .hasMessageContaining("no recording has light 'Brigt'");
    assertThat(study.load(SPEC, "datasets.d.where={light: [Bright, Dim]}").specWarnings())
        .singleElement()
        .asString()
        .contains("no recording has light 'Dim'");
  }

  @Test
  void noSplitTrainsOnSomeoneWhomItTestsInAnotherDataset() {
    Study study = Study.of(folder, 5);
    for (String id : List.of("s2-1", "s5-1", "s6-1")) {
      study.write("more/" + id + ".video", "100 360");
    }
    for (String split :
        List.of(
            "{type: k-fold, folds: 3}",
            "{type: holdout, test: [b/s2]}",
            "{type: holdout, test_last: 2}",
            "{type: cross-dataset, train: [a], test: [b]}")) {
      for (Fold fold : study.load(TWO, "protocol.split=" + split).folds()) {
        assertThat(fold.seen())
            .as(split)
            .extracting(item -> item.recording().subject())
            .isNotEmpty()
            .doesNotContainAnyElementsOf(
                fold.test().stream().map(item -> item.recording().subject()).toList());
      }
    }
    assertThat(
            study
                .load(TWO, "protocol.split={type: cross-dataset, train: [a], test: [b]}")
                .folds()
                .get(0)
                .test())
        .extracting(DatasetRecording::label)
        .containsExactly("b/s2-1", "b/s5-1", "b/s6-1");
  }
}
