package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.results.Group;
import org.pulsebench.results.Latency;
import org.pulsebench.testing.FakeRun;

class GateCommandTest {
  @TempDir Path folder;

  private Path store(String name, FakeRun run) {
    return run.write(folder.resolve(name));
  }

  private static FakeRun biased(int subjects, double bpm) {
    return FakeRun.ofSubjects(subjects).method("pos", (reference, noise) -> reference + bpm);
  }

  private Cli gate(FakeRun baseline, FakeRun current, Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of("gate", store("new", current), "--baseline", store("old", baseline)),
                Stream.of(options))
            .toArray());
  }

  private static Path profiled(Path run, String cpu, double ms, double noiseMs) {
    RunFiles.write(
        run,
        new Latency(
            Latency.FORMAT,
            Map.of("cpu", cpu),
            Map.of(),
            Map.of("pos", new Latency.Timing(ms, noiseMs, 2 * ms, noiseMs))));
    return run;
  }

  private static void assertEnds(Cli result, int exitCode, String... words) {
    assertThat((result.out() + result.err()).replaceAll(" +", " ")).contains(words);
    assertThat(result.exitCode()).isEqualTo(exitCode);
  }

  @ParameterizedTest
  @CsvSource({
    "pos, hr_mae_bpm, 2.5, , 0, pos hr_mae_bpm 2.00 max 2.5 pass",
    "pos, hr_mae_bpm, 1.5, , 1, over by 0.5",
    "pos, coverage, 1, 1, 0, Gate passed",
    "pos, snr_db, , 5, 1, under by 1",
    "pos, shape_h3_mae, 9, , 1, missing or undefined",
    "other, coverage, , 0, 1, no such method",
    "pos, latency_p50_ms, 9, , 1, not yet measured"
  })
  void theSpecsThresholdsDecide(
      String method, String metric, Double max, Double min, int exitCode, String words) {
    assertEnds(
        Cli.run("gate", store("run", biased(2, 2).gate(method, metric, max, min))),
        exitCode,
        words,
        "synthetic data");
  }

  @Test
  void limitsCanBeGivenOnTheCommandLine() {
    Path run = profiled(store("run", biased(2, 2)), "x", 4, 0);

    assertEnds(
        Cli.run("gate", run, "--max", "pos:latency_p50_ms=5", "--min", "pos:coverage=.9"),
        0,
        "3 checks passed");
    assertEnds(Cli.run("gate", run, "--max", "pos:latency_p99_ms=5"), 1, "over by 3");
    assertEnds(Cli.run("gate", run, "--max", "pos:hr_mae=5"), 2, "did you mean 'hr_mae_bpm'");
    assertEnds(Cli.run("gate", run, "--max", "pos:hr_mae_bpm=NaN"), 2, "cannot read the limit");
    assertEnds(Cli.run("gate", run, "--tolerance", "1"), 2, "need --baseline");
  }

  @Test
  void aRunLeavesLatencyLimitsPending() {
    StringWriter out = new StringWriter();

    assertThat(
            RunViews.print(
                store("run", biased(2, 2).gate("pos", "latency_p50_ms", 1.0, null)),
                new PrintWriter(out)))
        .isTrue();
    assertThat(out.toString()).contains("1 not yet measured");
  }

  @Test
  void anIdenticalOrBetterRunPassesEvenWithNoTolerance() {
    assertEnds(
        gate(biased(8, 2), biased(8, 2), "--tolerance", "0"),
        0,
        "pos hr_mae_bpm 2.00 2.00 max 2.00 pass");
    assertEnds(
        gate(biased(8, 2), biased(8, 1), "--tolerance", "0", "--metric", "wave_pearson"),
        0,
        "Gate passed");
  }

  @Test
  void aWorsenedMethodFails() {
    assertEnds(
        gate(biased(8, 2), biased(8, 3), "--metric", "snr_db"),
        1,
        "pos hr_mae_bpm 2.00 3.00 max 2.10 FAIL past the limit",
        "pos snr_db 4.00 3.00 min 3.80 FAIL",
        "tags, by hr_mae_bpm: light=");
    assertEnds(
        gate(biased(8, 2), biased(8, 3), "--metric", "snr_db", "--only-clear"),
        1,
        "pos hr_mae_bpm 2.00 3.00 max 2.10 FAIL clearly worse (p = 0.008)");
  }

  @ParameterizedTest
  @CsvSource({
    "60%, 0",
    "40%, 1",
    "1.1, 0",
    "0.9, 1",
    "hr_mae_bpm=1.1, 0",
    "sdnn_mae_ms=99, 1",
    "-1, 2",
    "'1,5', 2",
    "hr=1, 2"
  })
  void aRegressionFailsOnlyBeyondTheTolerance(String tolerance, int exitCode) {
    assertThat(gate(biased(6, 2), biased(6, 3), "--tolerance=" + tolerance).exitCode())
        .isEqualTo(exitCode);
  }

  @Test
  void onlyClearLetsALargeRegressionOnOneSubjectThrough() {
    FakeRun oneBad =
        FakeRun.ofSubjects(8)
            .method("pos", (reference, noise) -> reference + (reference < 60 ? 30 : 2));

    assertEnds(gate(biased(8, 2), oneBad, "--only-clear"), 0, "could be chance");
    assertEnds(gate(biased(8, 2), oneBad), 1, "moved most: s1 (2.00 to 30.0");
  }

  @Test
  void withTooFewSubjectsOnlyAUnanimousRegressionIsClear() {
    FakeRun mixed =
        FakeRun.ofSubjects(3)
            .method("pos", (reference, noise) -> reference + (reference < 60 ? 30 : 1));

    assertEnds(
        gate(biased(3, 2), biased(3, 9), "--only-clear"),
        1,
        "worse on every subject; too few subjects (3)");
    assertEnds(gate(biased(3, 2), mixed, "--only-clear"), 0, "too few subjects (3)");
  }

  /** Adds 25 bpm on the subjects s4, s5 and s6. */
  private static FakeRun withThreeBroken(int subjects) {
    int[] window = {0};
    return FakeRun.ofSubjects(subjects)
        .method(
            "pos",
            (reference, noise) -> {
              int subject = window[0]++ / 10 % subjects + 1;
              return reference
                  + 0.8 * noise.nextGaussian()
                  + (subject >= 4 && subject <= 6 ? 25 : 0);
            });
  }

  @Test
  void threeBrokenSubjectsOfThirtyFailAndAreNamed() {
    FakeRun sound = FakeRun.ofSubjects(30).method("pos", 0.8);

    Cli broken = gate(sound, withThreeBroken(30));
    assertEnds(broken, 1, "s4 (", "s5 (", "s6 (", "pos hr_mae_bpm, tags: light=fake (");
    assertThat(broken.out()).doesNotContain("s7 (", " more");
    assertEnds(gate(sound, withThreeBroken(30), "--only-clear"), 0, "could be chance");
    assertEnds(gate(sound, sound), 0, "Gate passed");
  }

  /** Each seed's model has a bias of its own. */
  private static FakeRun seeded(double... biases) {
    int[] window = {0};
    return FakeRun.ofSubjects(4)
        .seeds(LongStream.range(0, biases.length).boxed().toArray(Long[]::new))
        .method("gan", (reference, noise) -> reference + biases[window[0]++ / 40 % biases.length]);
  }

  @Test
  void theSeedsSpreadExplainsOnlyAChangeOfItsOwnSize() {
    assertEnds(gate(seeded(2, 3, 4), seeded(3, 4, 5)), 0, "but within the seeds' spread");
    assertEnds(gate(seeded(2, 3, 4), seeded(7, 8, 9)), 1, "beyond the seeds' spread");
    assertEnds(gate(seeded(2, 3, 4), seeded(4)), 0, "but within the seeds' spread");
    assertEnds(gate(seeded(3), seeded(3, 4, 5)), 0, "but within the seeds' spread");
    assertEnds(gate(seeded(3, 3, 3), seeded(3.3, 3.3, 3.3)), 1, "FAIL past the limit\n");
  }

  @Test
  void oneBrokenSeedDoesNotExcuseItself() {
    assertEnds(gate(seeded(2.9, 3, 3.1), seeded(2.9, 3, 30)), 1, "beyond the seeds' spread");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hr_mae_bpm=1 | subject=s1,s2 | 0 | 20 windows of 2 subjects
          hr_mae_bpm=1 | subject=d/s4 | 1 | over by 2
          hr_mae_bpm=9 | dataset=d,light=bright | 0 | where dataset=d and light=bright pass
          hr_mae_bpm=9 | light=fake | 1 | 40 windows of 4 subjects
          shape_t1_mae_ms=9 | subject=s1 | 0 | 10 windows of 1 subject
          shape_t1_mae_ms=9 | subject=s5 | 1 | over by
          coverage=0.9 | light=bright | 1 | over by 0.1
          hr_mae_bpm=99 | light=brigth | 1 | no windows; no window has light 'brigth': did you mean 'bright'
          hr_mae_bpm=99 | ligth=bright | 1 | no window has the tag 'ligth': did you mean 'light'
          hr_mae_bpm=99 | subject=s2,light=bright | 1 | the group has no windows
          hr_mae_bpm=99 | subject=s1,s99 | 0 | no window has subject 's99'
          hr_mae_bpm=99 | dark | 2 | cannot read the group
          hr_mae_bpm=99 | light= | 2 | cannot read the group
          latency_p50_ms=1 | light=bright | 2 | takes no group
          """)
  void aLimitCanBeOnAGroup(String limit, String group, int exitCode, String words) {
    assertEnds(
        Cli.run(
            "gate", store("run", withThreeBroken(8)), "--max", "pos:" + limit, "--where", group),
        exitCode,
        words);
  }

  @Test
  void aGroupsFigureIsTheOneInTheResults() {
    Path run = store("run", withThreeBroken(8).seeds(1L, 2L));
    Group bright = RunFiles.results(run).methods().get("pos").byTag().get("light").get("bright");
    String limit = "pos:hr_rmse_bpm=" + bright.metrics().get("hr_rmse_bpm").value();

    assertEnds(
        Cli.run("gate", run, "--max", limit, "--min", limit, "--where", "light=bright"),
        0,
        "40 windows of 4 subjects");
    assertEnds(Cli.run("gate", run, "--where", "light=bright"), 2, "needs --max or --min");
  }

  @Test
  void aSpecsGroupIsCheckedByTheRunAndAgainByTheGate() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            """
            version: 1
            datasets: {demo: {adapter: synthetic, subjects: 3, recordings: 1, seconds: 12}}
            protocol: {split: none}
            methods: {pos: {rough: pos}}
            gate:
              - {method: pos, metric: hr_mae_bpm, max: 50, where: {subject: [subject1, subject3]}}
              - {method: pos, metric: hr_mae_bpm, max: 50, where: {skin: green, dataset: demo}}
            """);
    Path run = folder.resolve("run");
    String[] words = {
      "max 50 where subject=subject1,subject3 pass 6 windows of 2 subjects",
      "max 50 where dataset=demo and skin=green FAIL the group has no windows"
    };

    assertEnds(Cli.run("run", spec, "--out", run, "--cache", folder.resolve("cache")), 1, words);
    assertEnds(Cli.run("gate", run), 1, words);
    assertThat(Cli.run("validate", run.resolve("spec.yaml")).exitCode()).isZero();
  }

  @Test
  void lostCoverageFailsEvenThoughTheErrorFell() {
    FakeRun abstaining =
        FakeRun.ofSubjects(8)
            .method("pos", (reference, noise) -> noise.nextInt(5) == 0 ? Double.NaN : reference);

    assertEnds(
        gate(biased(8, 20), abstaining, "--metric", "sdnn_mae_ms"),
        1,
        "coverage was lost",
        "down from 100.0 %");
  }

  @Test
  void aMethodThatIsGoneFailsAndANewOneDoesNot() {
    assertEnds(gate(biased(2, 2).method("chrom", 1), biased(2, 2)), 1, "the method is gone");
    assertEnds(gate(biased(2, 2), biased(2, 2).method("chrom", 1)), 0, "Gate passed");
  }

  @Test
  void anIncompleteRunFailsAndCannotBeABaseline() {
    assertEnds(
        Cli.run("gate", store("run", biased(2, 2).failedMethod("gan"))),
        1,
        "incomplete: gan: training diverged");
    assertEnds(
        gate(biased(3, 2), biased(2, 2).failure("s3 is truncated")),
        1,
        "lacks some of the baseline's windows");
    assertEnds(
        gate(biased(2, 2).method("gan", 1), biased(2, 2).failedMethod("gan")),
        1,
        "missing or undefined in the run");
    assertEnds(gate(biased(2, 2).failedMethod("gan"), biased(2, 2)), 2, "cannot be a baseline");
  }

  @Test
  void aBaselineMixedFromTwoRunsIsRefused() throws IOException {
    Path old = store("old", biased(8, 2));
    Path run = store("new", biased(8, 3));
    Files.copy(
        run.resolve("subjects.json"),
        old.resolve("subjects.json"),
        StandardCopyOption.REPLACE_EXISTING);

    assertEnds(Cli.run("gate", run, "--baseline", old), 2, "are not from one run");
  }

  @Test
  void anotherProtocolIsRefusedByName() {
    String difference = "heart_rate.readout is beats in the baseline and spectrum now";

    assertEnds(
        gate(biased(2, 2), biased(2, 2).setting("heart_rate.readout", "spectrum")), 2, difference);
    assertEnds(Cli.run("compare", folder.resolve("old"), folder.resolve("new")), 2, difference);
    assertEnds(
        gate(biased(3, 2), biased(2, 2)), 2, "subject s3 is tested in the baseline and absent now");
  }

  @Test
  void latencyAllowsForNoiseAndRefusesOtherHardware() {
    Path old = profiled(store("old", biased(2, 2)), "x", 10, 0.3);
    Path run = store("new", biased(2, 2));

    assertEnds(Cli.run("gate", run, "--baseline", old), 1, "not measured");
    assertEnds(
        Cli.run("gate", profiled(run, "x", 11.4, 0.4), "--baseline", old), 0, "max 11.50 pass");
    assertEnds(
        Cli.run("gate", profiled(run, "x", 11.4, 0), "--baseline", old), 1, "max 11.30 FAIL");
    assertEnds(
        Cli.run("gate", profiled(run, "y", 10, 0), "--baseline", old),
        2,
        "cpu is x in the baseline and y now");
    assertEnds(Cli.run("gate", run, "--baseline", old, "--no-latency"), 0, "Gate passed");
    assertEnds(Cli.run("compare", old, run), 0, "Latency is left out");
  }

  @Test
  void theVerdictsAgainstABaselineCanBeWrittenForAPipeline() {
    Path out = folder.resolve("verdicts");

    assertEnds(gate(biased(8, 2), biased(8, 3), "--out", out), 1, "Gate failed");
    assertThat(out.resolve("junit.xml"))
        .content(UTF_8)
        .contains("failures=\"1\"", "pos hr_mae_bpm against the baseline");
    assertThat(out.resolve("summary.md"))
        .content(UTF_8)
        .contains("**Gate failed: 1 of 3 checks failed.**", "| 2.00 | 3.00 | max 2.10 | FAIL |");
    assertThat(out.resolve("allure-results")).isDirectoryContaining("glob:**-attachment.svg");
  }

  @Test
  void compareCountsTheSeedsSpread() {
    // Every subject changes by exactly 1, so the whole interval is Student's, at 4 degrees.
    assertEnds(
        Cli.run("compare", store("old", seeded(2, 3, 4)), store("new", seeded(3, 4, 5))),
        0,
        "gan hr_mae_bpm 3.00 4.00 1.00 -1.27 to 3.27");
  }

  @Test
  void compareShowsTheChangeAndDoesNotJudge() {
    Cli result =
        Cli.run(
            "compare", store("old", biased(8, 2).method("chrom", 1)), store("new", biased(8, 5)));

    assertEnds(
        result,
        0,
        "pos hr_mae_bpm 2.00 5.00 3.00 3.00 to 3.00 0.008",
        "Only in the baseline: chrom");
    assertThat(result.out()).doesNotContain("FAIL", "pass");
  }
}
