package org.pulsebench.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.store.Json;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.Comparison.Verdict;
import org.pulsebench.results.Interval;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.MetricResult;
import org.pulsebench.results.Results;
import org.pulsebench.results.Trial;
import org.pulsebench.results.WindowRow;
import org.pulsebench.testing.FakeRun;

/** Controls, plans, seeds and readouts, from rows to results. */
class VerdictFiguresTest {
  private static FakeRun.Estimator offBy(double bpm) {
    return (reference, noise) -> reference + bpm;
  }

  private static MetricResult error(MethodResult method) {
    return method.metrics().get("hr_mae_bpm");
  }

  private static List<Comparison> onError(Results results) {
    return results.comparisons().stream()
        .filter(pair -> pair.metric().equals("hr_mae_bpm"))
        .toList();
  }

  @Test
  void controlsStandApartAndCostNoPower() {
    FakeRun run =
        FakeRun.ofSubjects(7)
            .method("noise", offBy(1))
            .method("tied", offBy(8))
            .method("poor", offBy(9));
    Results alone = Summary.of(run.evidence());
    Results results =
        Summary.of(run.control("constant", offBy(8)).control("noise", offBy(30)).evidence());

    assertThat(results.comparisons()).isEqualTo(alone.comparisons());
    assertThat(error(results.controls().get("noise")).value()).isCloseTo(30, within(1e-9));
    assertThat(error(results.methods().get("noise")).value()).isCloseTo(1, within(1e-9));
    assertThat(results.controls().get("noise").metrics()).containsOnlyKeys(Metric.ids());
    for (String id : List.of("hr_mae_bpm", "wave_pearson")) {
      assertThat(
              results.methods().values().stream()
                  .map(method -> method.metrics().get(id).beatsControls()))
          .containsExactly(true, false, false);
    }
    assertThat(error(alone.methods().get("poor")).beatsControls()).isNull();
  }

  @Test
  void holmCoversThePlannedPairsAlone() {
    FakeRun run =
        FakeRun.ofSubjects(6).method("a", offBy(1)).method("b", offBy(2)).method("c", offBy(3));
    assertThat(onError(Summary.of(run.evidence())))
        .allMatch(pair -> pair.verdict() == Verdict.TOO_FEW_SUBJECTS && pair.subjectsNeeded() == 7);

    Results results = Summary.of(run.plan("c", "a").plan("a", "c").evidence());

    assertThat(onError(results))
        .extracting(Comparison::verdict)
        .containsExactly(Verdict.EXPLORATORY, Verdict.A_BETTER, Verdict.EXPLORATORY);
    assertThat(onError(results).get(1).pHolm()).isEqualTo(2 / 64.0);
    assertThat(Json.pretty(results)).contains("\"p_holm\": null").doesNotContain("NaN");
  }

  @Test
  void aLeadThatRestsOnOneLuckySeedIsUnclear() {
    FakeRun run =
        FakeRun.ofSubjects(12)
            .seeds(1L, 2L, 3L)
            .method("steady", offBy(3))
            .methodBySeed("lucky", seed -> offBy(seed == 1 ? 0.2 : 3.2));
    Results results = Summary.of(run.evidence());
    MethodResult lucky = results.methods().get("lucky");
    Comparison pair = onError(results).get(0);

    // The seeds' errors are 0.2, 3.2 and 3.2, so their mean has a standard error of 1.
    Interval interval = error(lucky).ci95();
    assertThat(interval.high()).isCloseTo(2.2 + 4.3027, within(1e-3));
    assertThat(interval.low()).isZero();
    assertThat(lucky.byTag().get("light").get("bright").metrics().get("hr_mae_bpm").ci95().high())
        .isCloseTo(interval.high(), within(1e-6));
    assertThat(pair.ci95().low()).isCloseTo(0.8 - 4.3027, within(1e-3));
    assertThat(pair.p()).isCloseTo(1 - 0.8 / Math.sqrt(2.64), within(1e-6));
    assertThat(pair.verdict()).isEqualTo(Verdict.UNCLEAR);
    assertThat(pair.moreSeedsNeeded()).isTrue();
  }

  @Test
  void everyIntervalHoldsItsValueWithinItsMetricsRange() {
    for (int subjects : new int[] {2, 3, 5, 9}) {
      FakeRun run =
          FakeRun.ofSubjects(subjects)
              .seeds(1L, 2L)
              .method("exact", offBy(0))
              .method("wild", 30)
              .method("outlier", (reference, noise) -> reference * (reference < 60 ? 2 : 1));
      Results results = Summary.of(run.evidence());
      for (MethodResult method : results.methods().values()) {
        for (Metric metric : Metric.values()) {
          MetricResult result = method.metrics().get(metric.id());
          if (result.ci95() != null) {
            double least = metric == Metric.SNR_DB ? -1e9 : metric.higherIsBetter() ? -1 : 0;
            double most = metric.higherIsBetter() && metric != Metric.SNR_DB ? 1 : 1e9;
            assertThat(
                    List.of(
                        least,
                        result.ci95().low() + 0.0,
                        result.value() + 0.0,
                        result.ci95().high() + 0.0,
                        most))
                .as("%s of %s on %d", metric, method.description(), subjects)
                .isSorted();
          }
        }
      }
      assertThat(results.comparisons())
          .filteredOn(pair -> pair.metric().equals("wave_pearson"))
          .allMatch(pair -> pair.ci95().low() >= -2 && pair.ci95().high() <= 2);
    }
  }

  @Test
  void aRecordingsWindowsAreAveragedFirstUnderEachSeed() {
    FakeRun.Estimator swinging = (reference, noise) -> reference + (reference == 55 ? 5 : -1);
    RunMeasurements evidence =
        FakeRun.ofSubjects(1)
            .windows(2)
            .seeds(1L, 2L)
            .methodBySeed("m", seed -> seed == 1 ? swinging : offBy(-4))
            .evidence();

    assertThat(
            Stream.of(Metric.HR_MAE_BPM, Metric.HR_RECORDING_MAE_BPM)
                .mapToDouble(metric -> Summary.value(metric, evidence.windows(), List.of()))
                .toArray())
        .containsExactly(new double[] {3.5, 3}, within(1e-9));
  }

  @Test
  void aPersonInTwoDatasetsIsOneSubject() {
    RunMeasurements once = FakeRun.ofSubjects(6).method("a", 1).method("b", 2).evidence();
    List<WindowRow> rows = new ArrayList<>(once.windows());
    for (WindowRow row : once.windows()) {
      Trial trial = row.trial();
      rows.add(
          new WindowRow(
              new Trial(trial.method(), 1, 1, "copy", trial.subject(), trial.recording()),
              row.tags(),
              row.score()));
    }
    Results twice =
        Summary.of(
            new RunMeasurements(
                "twice",
                true,
                List.of(),
                once.protocol(),
                once.recordings(),
                List.of(),
                once.seeds(),
                once.methods(),
                List.of(),
                rows,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Map.of("copy", "d")));

    assertThat(twice.subjects()).isEqualTo(6);
    assertThat(twice.methods().get("a").windows()).isEqualTo(120);
    assertThat(twice.methods().get("a").byDataset()).containsOnlyKeys("d", "copy");
    assertThat(onError(twice).get(0).p()).isEqualTo(onError(Summary.of(once)).get(0).p());
  }

  @Test
  void eachReadoutHasItsOwnError() {
    Map<String, Double> errors =
        Summary.of(FakeRun.ofSubjects(2).method("m", offBy(2)).plainFftError("m", -5).evidence())
            .methods()
            .get("m")
            .byReadout();

    assertThat(errors.keySet()).containsExactly("beats", "spectrum", "plain-fft", "plain-peaks");
    assertThat(errors.values().stream().mapToDouble(error -> error).toArray())
        .containsExactly(new double[] {2, 2, 5, 2}, within(1e-9));
  }

  @Test
  void allOfItSurvivesTheRunFolder(@TempDir Path folder) {
    FakeRun run = FakeRun.withEverything();

    assertThat(RunFiles.results(run.write(folder))).isEqualTo(Summary.of(run.evidence()));
  }
}
