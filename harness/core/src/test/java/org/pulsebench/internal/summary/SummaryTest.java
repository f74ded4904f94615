package org.pulsebench.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pulsebench.internal.store.Json;
import org.pulsebench.results.BeatShape;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.Interval;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.MetricResult;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.RecordingScore;
import org.pulsebench.results.Results;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.Trial;
import org.pulsebench.results.Variability;
import org.pulsebench.results.WaveMatch;
import org.pulsebench.results.WindowRow;
import org.pulsebench.results.WindowScore;
import org.pulsebench.testing.FakeRun;

class SummaryTest {
  private static MetricResult metric(Results results, String method, Metric metric) {
    return results.methods().get(method).metrics().get(metric.id());
  }

  private static Results summarise(FakeRun run) {
    return Summary.of(run.evidence());
  }

  private static double width(Results results, String method) {
    Interval interval = metric(results, method, Metric.HR_MAE_BPM).ci95();
    return interval.high() - interval.low();
  }

  private static RunMeasurements withRows(
      RunMeasurements base, List<WindowRow> windows, List<RecordingRow> recordings) {
    return new RunMeasurements(
        base.name(),
        true,
        List.of(),
        base.protocol(),
        base.recordings(),
        List.of(),
        base.seeds(),
        base.methods(),
        List.of(),
        windows,
        recordings,
        List.of(),
        List.of());
  }

  @Test
  void everyMetricHasItsClosedForm() {
    Trial first = new Trial("m", 1, 1, "d", "s1", "r1");
    Trial second = new Trial("m", 1, 1, "d", "s1", "r2");
    Rhythm reference = new Rhythm(60, 1000.0, 40.0, 30.0);
    WaveMatch wave = new WaveMatch(0.1, 0.2, 0.3, 0.4, 0.5);
    Variability spectrum = new Variability(0.5, 0.5, 1, 0.2);
    BeatShape shape = new BeatShape(0.2, 0.7, 3, 1.0, 1.5, List.of());
    RunMeasurements evidence =
        withRows(
            FakeRun.ofSubjects(1).method("m", 0).evidence(),
            List.of(
                new WindowRow(
                    first,
                    Map.of(),
                    new WindowScore(
                        0,
                        reference,
                        new Rhythm(63, 990.0, 51.0, 18.0),
                        Fallback.NONE,
                        13.0,
                        wave,
                        2.0)),
                new WindowRow(
                    second,
                    Map.of(),
                    new WindowScore(
                        0,
                        new Rhythm(100, 600.0, 40.0, 30.0),
                        new Rhythm(99, null, null, null),
                        Fallback.SPECTRUM,
                        null,
                        wave,
                        4.0))),
            List.of(
                new RecordingRow(
                    first,
                    new RecordingScore(
                        0.1,
                        200,
                        spectrum,
                        new Variability(0.6, 0.3, 2, 0.24),
                        shape,
                        new BeatShape(0.21, 0.68, 3.3, 1.4, 2.0, List.of()),
                        0.9)),
                new RecordingRow(
                    second,
                    new RecordingScore(
                        0.3,
                        200,
                        new Variability(0.7, 0.4, 2, 0.3),
                        new Variability(0.6 + 0.2, 0.6, 1, 0.34),
                        shape,
                        null,
                        null))));
    Results results = Summary.of(evidence);

    double[] inEnumOrder = {
      2,
      Math.sqrt(5),
      2,
      3,
      1,
      10,
      11,
      12,
      13,
      0.1,
      0.2,
      0.3,
      0.5,
      0.4,
      3,
      0,
      0.1,
      1,
      0.2,
      0.2,
      -1,
      1,
      1,
      -1,
      0,
      0.04,
      1,
      10,
      20,
      0.3,
      0.4,
      0.5,
      0.9,
      2
    };
    assertThat(
            Stream.of(Metric.values())
                .mapToDouble(metric -> metric(results, "m", metric).value())
                .toArray())
        .containsExactly(inEnumOrder, within(1e-9));
    assertThat(metric(results, "m", Metric.SDNN_MAE_MS).definedShare()).isEqualTo(0.5);
    assertThat(results.methods().get("m").coverage()).isEqualTo(0.5);
    assertThat(results.methods().get("m").lagSeconds()).isCloseTo(0.2, within(1e-12));
    assertThat(metric(results, "m", Metric.HR_MAE_BPM).ci95()).isNull();
    assertThat(results.warnings()).singleElement().asString().contains("too few subjects");
  }

  @Test
  void aFinerWindowStepDoesNotNarrowTheInterval() {
    RunMeasurements fine =
        FakeRun.ofSubjects(12)
            .windows(100)
            .method("m", (reference, noise) -> reference * 1.1 + noise.nextGaussian())
            .evidence();
    RunMeasurements coarse =
        withRows(
            fine,
            fine.windows().stream().filter(row -> row.score().startSeconds() % 10 == 0).toList(),
            List.of());

    // Treating windows as independent would give 1 / sqrt(10).
    assertThat(width(Summary.of(fine), "m") / width(Summary.of(coarse), "m")).isBetween(0.9, 1.1);
  }

  @Test
  void doublingTheErrorsDoublesTheInterval() {
    Results results =
        summarise(
            FakeRun.ofSubjects(12)
                .method("once", (reference, noise) -> reference * 1.1)
                .method("twice", (reference, noise) -> reference * 1.2));

    assertThat(width(results, "twice")).isCloseTo(2 * width(results, "once"), within(1e-9));
  }

  @Test
  void moreSeedsOfTheSameRowsChangeNothing() {
    FakeRun run = FakeRun.ofSubjects(8).method("m", (reference, noise) -> reference * 1.1);
    Results one = summarise(run);
    Results three = summarise(run.seeds(1L, 2L, 3L));

    assertThat(three.methods().get("m").windows()).isEqualTo(80);
    assertThat(width(three, "m")).isCloseTo(width(one, "m"), within(1e-9));
    assertThat(metric(three, "m", Metric.HR_SD_BPM).value())
        .isCloseTo(metric(one, "m", Metric.HR_SD_BPM).value(), within(1e-9));
    assertThat(metric(three, "m", Metric.HR_MAE_BPM).seeds().sd()).isCloseTo(0, within(1e-12));
    assertThat(metric(one, "m", Metric.HR_MAE_BPM).seeds()).isNull();
  }

  @Test
  void theSpreadIsOverEachSeedsOwnFigure() {
    FakeRun run = FakeRun.ofSubjects(3).method("m", 4);
    double first = metric(summarise(run.seeds(1L)), "m", Metric.HR_MAE_BPM).value();
    double second = metric(summarise(run.seeds(2L)), "m", Metric.HR_MAE_BPM).value();
    MetricResult.Spread spread =
        metric(summarise(run.seeds(1L, 2L)), "m", Metric.HR_MAE_BPM).seeds();

    assertThat(spread.sd())
        .isPositive()
        .isCloseTo(Math.abs(first - second) / Math.sqrt(2), within(1e-12));
    assertThat(spread.max()).isEqualTo(Math.max(first, second));
  }

  @Test
  void theBetterMethodIsNamedWhicheverWayItsMetricPoints() {
    Results results =
        summarise(FakeRun.ofSubjects(12).method("poor", 9).method("good", 1).method("twin", 1));

    assertThat(results.comparisons())
        .filteredOn(pair -> pair.a().equals("poor"))
        .hasSize(10)
        .allMatch(pair -> pair.verdict() == Comparison.Verdict.B_BETTER);
    assertThat(results.comparisons().get(0).difference()).isPositive();
    assertThat(results.comparisons().get(0).pHolm()).isEqualTo(3 * 2 / 4096.0);
    assertThat(results.comparisons().get(2).verdict()).isEqualTo(Comparison.Verdict.UNCLEAR);
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void fiveSubjectsAreTooFewHoweverLargeTheGap() {
    Results results = summarise(FakeRun.ofSubjects(5).method("poor", 30).method("good", 1));

    assertThat(results.comparisons())
        .isNotEmpty()
        .allMatch(pair -> pair.verdict() == Comparison.Verdict.TOO_FEW_SUBJECTS);
    assertThat(results.warnings().get(0)).startsWith("Too few subjects");
  }

  @Test
  void aFlatOutputIsChargedAndItsCorrelationIsUndefined() {
    Results results =
        summarise(FakeRun.ofSubjects(4).method("flat", (reference, noise) -> Double.NaN));

    assertThat(results.methods().get("flat").coverage()).isZero();
    assertThat(metric(results, "flat", Metric.HR_MAE_BPM).value()).isGreaterThan(10);
    assertThat(metric(results, "flat", Metric.HR_PEARSON).value()).isNull();
    assertThat(Json.pretty(results)).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aFailedMethodMakesTheRunIncompleteAndIsComparedWithNothing() {
    Results results = summarise(FakeRun.ofSubjects(6).method("m", 1).failedMethod("lost"));

    assertThat(results.complete()).isFalse();
    assertThat(results.methods().get("lost").coverage()).isNull();
    assertThat(results.comparisons()).isEmpty();
  }

  @Test
  void oneIdInTwoDatasetsIsTwoSubjects() {
    RunMeasurements base =
        FakeRun.ofSubjects(2)
            .method("m", (reference, noise) -> reference + (reference < 70 ? 1 : 3))
            .evidence();
    Results results =
        Summary.of(
            withRows(
                base,
                base.windows().stream()
                    .map(
                        row ->
                            new WindowRow(
                                new Trial("m", 1, 1, row.trial().subject(), "01", "r"),
                                row.tags(),
                                row.score()))
                    .toList(),
                List.of()));
    MethodResult method = results.methods().get("m");

    assertThat(results.subjects()).isEqualTo(2);
    assertThat(method.windows()).isEqualTo(20);
    assertThat(method.bySubject()).containsOnlyKeys("s1/01", "s2/01");
    assertThat(method.byDataset().get("s2").metrics().get("hr_mae_bpm").value())
        .isCloseTo(3, within(1e-9));
    assertThat(method.byTag().get("light").get("bright").metrics().get("hr_mae_bpm").value())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void theSameEvidenceGivesTheSameBytes() {
    FakeRun run = FakeRun.ofSubjects(16).method("a", 2).method("b", 3);

    assertThat(Json.pretty(summarise(run))).isEqualTo(Json.pretty(summarise(run)));
  }
}
