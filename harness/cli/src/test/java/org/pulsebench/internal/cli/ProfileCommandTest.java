package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.internal.files.Hardware;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.VideoWriter;
import org.pulsebench.results.Latency;

/** These run real forks for a moment, and assert nothing about how long a call takes. */
class ProfileCommandTest {
  @TempDir Path folder;

  @Test
  void printsTheConditionsFirstAndKeepsJmhsJsonAndARecording() throws IOException {
    Path out = folder.resolve("mesures, été");
    Cli cli = profile("--only", "fft", "--name", "1024", "--jfr", "--out", out);

    assertThat(cli.exitCode()).as(cli.err()).isZero();
    assertThat(cli.out())
        .containsSubsequence(
            "cpu", "java", "p50 ms", "p99 ms", "Throughput", "Allocation", "fft", "1024");
    JsonNode result = new ObjectMapper().readTree(out.resolve("jmh.json").toFile()).get(0);
    assertThat(result.at("/params/name").asText()).isEqualTo("1024");
    assertThat(result.get("secondaryMetrics").has("gc.alloc.rate.norm")).isTrue();
    assertThat(result.get("jvmArgs").toString())
        .contains("-DOPT_OUT_TRACKING=true", "-Dai.djl.offline=true");
    assertThat(RecordingFile.readAllEvents(out.resolve("jfr/fft-1024.jfr")))
        .extracting(event -> event.getEventType().getName())
        .contains("jdk.JVMInformation")
        .doesNotContain("jdk.InitialEnvironmentVariable");
  }

  @Test
  void aRunsLatencyReachesItsReportAndItsGate() throws IOException {
    Path run = run();
    assertThat(Cli.run("gate", run, "--max", "pos:latency_p50_ms=1e6").exitCode()).isNotZero();

    assertThat(profile(run, "--name", "pos").exitCode()).isZero();
    Latency.Timing pos = RunFiles.latency(run).orElseThrow().methods().get("pos");
    assertThat(profile(run, "--name", "green").exitCode()).isZero();

    Latency latency = RunFiles.latency(run).orElseThrow();
    assertThat(latency.methods()).containsOnlyKeys("pos", "green").containsEntry("pos", pos);
    assertThat(latency.hardware()).isEqualTo(Hardware.describe());
    assertThat(pos.p50Ms()).isPositive().isLessThanOrEqualTo(pos.p99Ms());
    assertThat(run.resolve("report.html")).content(UTF_8).contains(latency.conditions().get("jmh"));
    assertThat(Cli.run("gate", run, "--max", "pos:latency_p50_ms=1e6").exitCode()).isZero();
    assertThat(Cli.run("gate", run, "--max", "pos:latency_p50_ms=1e-9").exitCode())
        .isEqualTo(ExitCode.CHECK_FAILED);
    assertThat(pos.breakdown().roughMs()).isPositive();
    assertThat(pos.breakdown().readoutMs()).isPositive();
    assertThat(pos.breakdown().networkMs()).isZero();
    assertThat(run.resolve("report.html")).content(UTF_8).contains("Where the time goes");
  }

  @Test
  void aFailedLatencyNamesTheStageThatGrewAndNotTheLargest() throws IOException {
    Path run = run();
    Path baseline = folder.resolve("baseline");
    Cli.run(
        "run", folder.resolve("spec.yaml"), "--out", baseline, "--cache", folder.resolve("cache"));
    storeLatency(baseline, 1);
    storeLatency(run, 4);

    Cli gate = Cli.run("gate", run, "--baseline", baseline, "--max", "pos:latency_p50_ms=1");

    assertThat(gate.exitCode()).isEqualTo(ExitCode.CHECK_FAILED);
    assertThat(gate.out())
        .contains("the network grew most", "and in it Conv", "the rough signal takes longest");
  }

  private static void storeLatency(Path run, double networkMs) {
    Latency.Breakdown stages =
        new Latency.Breakdown(
            6, 1, networkMs, 1, Map.of("Pad", 0.7, "Conv", networkMs - 0.7), 10L, 100L);
    Latency.Timing timing = new Latency.Timing(8 + networkMs, 0, 20, 0, stages);
    RunFiles.write(
        run, new Latency(Latency.FORMAT, Hardware.describe(), Map.of(), Map.of("pos", timing)));
  }

  @Test
  void aCaseThatFailsInItsForkIsExplainedAndLeavesTheProfileIncomplete() {
    Path video = folder.resolve("dark.avi");
    try (VideoWriter writer = VideoWriter.raw(video, 64, 64, 30)) {
      IntStream.range(0, 5)
          .forEach(frame -> writer.write(new Picture(64, 64, new byte[3 * 64 * 64])));
    }
    Cli cli = profile("--only", "regions", "--name", "palm", "--video", video, "--out", folder);

    assertThat(cli.exitCode()).isEqualTo(ExitCode.INCOMPLETE);
    assertThat(cli.err()).contains("regions palm failed", "no palm was found", "jmh.log");
  }

  @ParameterizedTest
  @CsvSource({
    "--name=chorm, chrom",
    "--only=ftt, --only",
    "--batch=0, --batch must be from 1",
    "--threads=100000, --threads must be from 1",
    "--forks=0, --forks must be from 1",
    "--measure=NaN, --measure must be from",
    "--only=fft --optimization=none, need inference",
    "--video=absent.mp4, absent.mp4",
    "absent-run, absent-run"
  })
  void refusesBadOptionsBeforeWritingAnything(String options, String message) {
    Path out = folder.resolve("out");
    Cli cli =
        Cli.run(
            Stream.concat(Stream.of("profile", "--out", out), Stream.of(options.split(" ", -1)))
                .toArray());

    assertThat(cli.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(cli.err()).contains(message);
    assertThat(out).doesNotExist();
  }

  private Path run() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            """
            version: 1
            datasets: {sample: {adapter: synthetic, subjects: 2, seconds: 15}}
            methods: {pos: {rough: pos}, green: {rough: green}}
            """);
    Path run = folder.resolve("un essai, réglé");
    Cli cli = Cli.run("run", spec, "--out", run, "--cache", folder.resolve("cache"));
    assertThat(cli.exitCode()).as(cli.err()).isZero();
    return run;
  }

  private static Cli profile(Object... options) {
    Stream<Object> brief = Stream.of("profile", "--forks", 1, "--warmup", 0, "--measure", 0.1);
    return Cli.run(Stream.concat(brief, Stream.of(options)).toArray());
  }
}
