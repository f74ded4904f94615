package org.pulsebench.internal.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pulsebench.internal.summary.Summary;
import org.pulsebench.testing.FakeRun;

class ConclusionTest {
  private static List<String> sentences(FakeRun run) {
    return Conclusion.sentences(Summary.of(run.evidence()));
  }

  private static FakeRun.Estimator offBy(double bpm) {
    return (reference, noise) -> reference + bpm;
  }

  @Test
  void aClearWinnerIsNamedWithItsMarginWhereverItStandsInTheSpec() {
    List<String> expected =
        List.of(
            "good has the lowest mean heart-rate error: 1.00 bpm (95 % interval 1.00 to 1.00).",
            "It is clearly better than poor: the gap is 3.00 bpm (3.00 to 3.00; corrected p = 0.008).");

    assertThat(sentences(FakeRun.ofSubjects(8).method("poor", offBy(4)).method("good", offBy(1))))
        .isEqualTo(expected);
    assertThat(sentences(FakeRun.ofSubjects(8).method("good", offBy(1)).method("poor", offBy(4))))
        .isEqualTo(expected);
  }

  @Test
  void aLeadThatCouldBeChanceIsNotCalledBetter() {
    assertThat(sentences(FakeRun.ofSubjects(8).method("a", 2).method("b", 2)).get(1))
        .contains("could be chance");
  }

  @Test
  void tooFewSubjectsAreSaidToBe() {
    assertThat(sentences(FakeRun.ofSubjects(3).method("a", 1).method("b", 9)).get(1))
        .isEqualTo("There are too few subjects (3) to tell whether it is better than b.");
  }

  @Test
  void equalMethodsShareTheLead() {
    assertThat(sentences(FakeRun.ofSubjects(8).method("a", offBy(1)).method("b", offBy(1))).get(0))
        .startsWith("a and b share the lowest");
  }
}
