package org.pulsebench.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.toys.Study;
import org.pulsebench.results.Results;

class ControlsTest {
  private static final String SPEC = Study.HEAD + "methods: {pos: {rough: pos}}\n";

  @TempDir Path folder;

  private static double mae(Results results, String control) {
    return results.controls().get(control).metrics().get("hr_mae_bpm").value();
  }

  private Study study(double... bpm) {
    Study study = new Study(folder);
    for (int i = 0; i < bpm.length; i++) {
      study.add("s" + (i + 1) + "-1", bpm[i], 360);
    }
    return study;
  }

  @Test
  void theConstantIsTheMedianOfTheTrainingSubjects() throws Exception {
    Study study = study(60, 64, 110, 90, 100);
    Results results =
        study
            .run(study.load(SPEC, "protocol.split={type: holdout, test_last: 2}"), "run")
            .results();

    assertThat(mae(results, "constant")).isCloseTo((26 + 36) / 2.0, within(0.2));
    assertThat(results.controls().get("constant").windows()).isEqualTo(6);
  }

  @Test
  void withoutASplitEachSubjectGetsTheOthers() throws Exception {
    Study study = study(60, 90);
    study.add("s1-2", 60, 330);
    Results results = study.run(study.load(SPEC), "run").results();

    assertThat(mae(results, "constant")).isCloseTo(30, within(0.2));
    assertThat(mae(results, "other-subject")).isCloseTo(30, within(0.2));
    assertThat(mae(results, "noise")).isGreaterThan(5);
    assertThat(results.controls().get("noise").metrics().get("wave_pearson").value())
        .isLessThan(0.3);
  }

  @Test
  void aLoneSubjectHasOnlyNoiseBesideIt() throws Exception {
    Study study = study(60);

    assertThat(study.run(study.load(SPEC), "run").results().controls()).containsOnlyKeys("noise");
  }
}
