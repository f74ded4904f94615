package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.testing.TestData;

/**
 * What users stored with format 1 still opens. The fixture is synthetic, and is never made again: a
 * new format gets a folder of its own.
 */
class StoredFormatsTest {
  @TempDir Path folder;
  private Path run;

  @BeforeEach
  void copyTheFixture() {
    run = folder.resolve("run");
    Folders.copy(TestData.checkout().resolve("harness/cli/src/test/fixtures/run-format-1"), run);
  }

  @Test
  void theRunIsReportedAndGated() {
    assertThat(Cli.run("report", run).exitCode()).isZero();
    assertThat(run.resolve("report.html")).content(UTF_8).contains("format-1", "pulsegan");
    assertThat(Cli.run("gate", run, "--baseline", run).exitCode()).isZero();
    assertThat(RunFiles.results(run).methods().get("pulsegan").windows()).isEqualTo(4);
    assertThat(RunFiles.provenance(run).inputs()).hasSize(6);
  }

  @Test
  void theSpecIsValid() {
    assertThat(Cli.run("validate", run.resolve("spec.yaml")).out()).contains("is valid: 2 methods");
  }

  @Test
  void theModelStillReadsAPulse() {
    Cli scored = scoreTheModel();
    assertThat(scored.exitCode()).as(scored.err()).isZero();
    assertThat(scored.err()).doesNotContain("warning");
    // The waveform is the model's alone. Its rate was stored as an earlier scorer read it.
    assertThat(value(folder.resolve("again"), "wave_pearson"))
        .isCloseTo(value(run, "wave_pearson"), within(0.001));
    assertThat(value(folder.resolve("again"), "hr_mae_bpm")).isLessThan(2);
  }

  @Test
  void theRunIsABaselineForTodaysScorerWithANote() throws IOException {
    Path baseline = Files.createDirectory(folder.resolve("baseline"));
    for (String file : List.of("results.json", "subjects.json")) {
      Files.copy(run.resolve(file), baseline.resolve(file));
    }
    Path again = folder.resolve("again");
    Path out = folder.resolve("verdicts");
    assertThat(scoreTheModel().exitCode()).isZero();

    Cli gate =
        Cli.run(
            "gate",
            again,
            "--baseline",
            baseline,
            "--tolerance",
            "0.5",
            "--metric",
            "hr_recording_mae_bpm",
            "--out",
            out);
    String note = "scorer was corrected since the baseline";
    assertThat(gate.exitCode()).as(gate.out() + gate.err()).isZero();
    assertThat(gate.out()).contains(note, "older than this metric");
    assertThat(out.resolve("summary.md")).content(UTF_8).contains(note);
    assertThat(out.resolve("junit.xml")).content(UTF_8).contains(note);
    assertThat(Cli.run("compare", baseline, again).out()).contains(note);
    assertThat(Cli.run("gate", again, "--baseline", again).out()).doesNotContain("scorer");

    assertThat(
            scoreTheModel(
                    "--set",
                    "methods.pos.rough={type: pos, window_seconds: 0.3}",
                    "--set",
                    "gate=[]")
                .exitCode())
        .isZero();
    assertThat(
            Cli.run("gate", again, "--baseline", baseline, "--metric", "wave_pearson").exitCode())
        .isEqualTo(1);
  }

  @Test
  void scoringTheModelOnItsOwnTrainingSubjectsIsFlagged() {
    Cli scored = scoreTheModel("--set", "protocol.split=none");
    assertThat(scored.err()).contains("trained on 4 of the test subjects");
  }

  /** Runs the stored spec into "again", with the stored model in place of a new training. */
  private Cli scoreTheModel(String... options) {
    Path model = run.resolve("models/pulsegan/1-1.onnx");
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "run",
                    run.resolve("spec.yaml"),
                    "--out",
                    folder.resolve("again"),
                    "--cache",
                    folder.resolve("cache"),
                    "--set",
                    "methods.pulsegan={model: {type: onnx, path: '" + model + "'}}"),
                Stream.of(options))
            .toArray());
  }

  private static double value(Path run, String metric) {
    return RunFiles.results(run).methods().get("pulsegan").metrics().get(metric).value();
  }
}
