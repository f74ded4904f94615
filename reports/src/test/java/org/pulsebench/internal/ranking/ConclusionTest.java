package org.pulsebench.internal.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pulsebench.internal.summary.Summary;
import org.pulsebench.results.Results;
import org.pulsebench.testing.FakeRun;

class ConclusionTest {
  private static List<String> sentences(FakeRun run) {
    Results results = Summary.of(run.evidence());
    return Stream.concat(
            Stream.of(Conclusion.headline(results)),
            Conclusion.topics(results).stream().flatMap(topic -> topic.sentences().stream()))
        .toList();
  }

  private static FakeRun.Estimator offBy(double bpm) {
    return (reference, noise) -> reference + bpm;
  }

  @Test
  void aClearWinnerIsNamedWithItsMarginWhereverItStandsInTheSpec() {
    List<String> expected =
        List.of(
            "good has the lowest mean heart-rate error: 1.00 bpm (95 % interval 1.00 to 1.00).",
            "good is clearly better than poor: the gap is 3.00 bpm (3.00 to 3.00; corrected p = 0.008).");

    assertThat(sentences(FakeRun.ofSubjects(8).method("poor", offBy(4)).method("good", offBy(1))))
        .isEqualTo(expected);
    assertThat(sentences(FakeRun.ofSubjects(8).method("good", offBy(1)).method("poor", offBy(4))))
        .isEqualTo(expected);
  }

  @Test
  void aLeadThatCouldBeChanceIsNotCalledBetter() {
    assertThat(sentences(FakeRun.ofSubjects(8).method("a", 2).method("b", 2)).get(1))
        .containsPattern(
            "could be chance.* These 8 subjects could have shown a gap of 0\\.\\d\\d bpm; roughly \\d+ would settle");
  }

  @Test
  void tooFewSubjectsAreSaidToBe() {
    assertThat(sentences(FakeRun.ofSubjects(3).method("a", 1).method("b", 9)).get(1))
        .startsWith(
            "There are too few subjects (3) to tell whether a is better than b. Roughly 6 would");
  }

  @Test
  void whatDoesNotBeatKnowingNothingIsNamed() {
    FakeRun run = FakeRun.ofSubjects(8).method("good", offBy(1)).method("poor", offBy(9));

    assertThat(sentences(run.control("constant", offBy(20))))
        .contains(
            "On heart-rate error, every method beats knowing nothing (best control: constant, 20.00 bpm).");
    assertThat(sentences(run.control("noise", offBy(5))))
        .contains(
            "On heart-rate error, poor does not beat knowing nothing (best control: noise, 5.00 bpm).")
        .anyMatch(sentence -> sentence.matches("poor does not beat the controls on .*SDNN MAE.*"));
    List<String> hopeless = sentences(run.control("other-subject", offBy(0.5)));
    assertThat(hopeless.get(0)).endsWith("which is no better than knowing nothing.");
    assertThat(hopeless)
        .anyMatch(
            sentence ->
                sentence.startsWith("No method beats")
                    && sentence.contains("SDNN MAE (best control: other-subject, 2.5 ms)"));
  }

  @Test
  void onlyPlannedPairsAreJudged() {
    FakeRun run =
        FakeRun.ofSubjects(8).method("a", offBy(1)).method("b", offBy(5)).method("c", offBy(3));

    assertThat(sentences(run.plan("b", "c")).stream().skip(1))
        .containsExactly(
            "The verdict covers 1 planned comparison; the other 2 pairs are exploratory.",
            "c is clearly better than b: the gap is 2.00 bpm (2.00 to 2.00; corrected p = 0.008).");
  }

  @Test
  void manyPlannedPairsAreATableWithTheLowerErrorFirst() {
    FakeRun run =
        FakeRun.ofSubjects(8)
            .method("a", offBy(30))
            .method("b", offBy(20))
            .method("c", 2)
            .method("d", 2);
    run.plan("a", "b").plan("a", "c").plan("d", "b").plan("c", "d");

    VerdictTopic topic = Conclusion.topics(Summary.of(run.evidence())).get(0);

    assertThat(topic.sentences())
        .containsExactly(
            "Of 4 planned comparisons, 3 are clear and 1 could be chance; the other 2 pairs are exploratory.");
    // Every subject agrees, so p is 2 / 2^8 before the correction for four.
    assertThat(topic.table().markdown())
        .contains("| b | a | 10.00 | 10.00 to 10.00 | 0.031 | clear |")
        .containsPattern("could be chance \\| 0\\.\\d\\d \\| (\\d|&gt;)[^|]* \\|\\n$");
  }

  @Test
  void aWinnerThatDependsOnTheReadoutIsSaidTo() {
    FakeRun run = FakeRun.ofSubjects(8).method("a", offBy(1)).method("b", offBy(2));

    assertThat(sentences(run.plainFftError("a", 2)))
        .noneMatch(sentence -> sentence.contains("readout"));
    assertThat(sentences(run.plainFftError("a", 3)))
        .contains(
            "The winner depends on the readout: a leads under beats, spectrum and plain-peaks; b leads under plain-fft.");
  }

  @Test
  void equalMethodsShareTheLead() {
    assertThat(sentences(FakeRun.ofSubjects(8).method("a", offBy(1)).method("b", offBy(1))).get(0))
        .startsWith("a and b share the lowest");
  }
}
