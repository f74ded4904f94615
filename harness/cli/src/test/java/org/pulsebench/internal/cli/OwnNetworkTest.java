package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.models.script.ScriptFile;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.Results;
import org.pulsebench.results.WindowRow;
import org.pulsebench.testing.TestData;

/** A user's TorchScript files and pixel networks, from the spec to the stored model. */
class OwnNetworkTest {
  private static final Path SCRIPTED =
      TestData.checkout().resolve("harness/models/src/test/resources/scripted");

  @TempDir Path folder;

  private Results run(String spec) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("spec.yaml"),
            "version: 1\n" + spec.replace("SCRIPTED", SCRIPTED.toString()));
    Cli run =
        Cli.run("run", file, "--out", folder.resolve("run"), "--cache", folder.resolve("cache"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return RunFiles.results(folder.resolve("run"));
  }

  private static double figure(MethodResult method, String metric) {
    return method.metrics().get(metric).value();
  }

  private List<Path> crops() {
    return Folders.list(folder.resolve("cache/tasks")).stream()
        .filter(entry -> entry.getFileName().toString().startsWith("crop-"))
        .toList();
  }

  @Test
  void aScriptedDenoiserBeatsItsInputOnRealSignalsAndItsFileIsUsable() throws IOException {
    Results results =
        run(
            """
        datasets: {ubfc: {adapter: table, path: "%s"}}
        protocol: {split: {type: holdout, test_last: 12, validation_share: 0}}
        methods:
          input: {rough: {column: pos}}
          mine: {rough: {column: pos}, model: {type: torchscript, path: "SCRIPTED/dropout.pt"}, train: {steps: 150}}
        """
                .formatted(TestData.folder("ubfc-rough")));

    assertThat(figure(results.methods().get("mine"), "wave_pearson"))
        .isGreaterThan(figure(results.methods().get("input"), "wave_pearson") + 0.05);
    assertThat(crops()).isEmpty();
    Path model = folder.resolve("run/models/mine/1-1.pt");
    assertThat(ScriptFile.read(model).metadata().entries().keySet())
        .anyMatch(key -> key.contains("fingerprint"));
    Path signal =
        Files.write(
            folder.resolve("signal.csv"),
            Stream.concat(
                    Stream.of("pos"),
                    IntStream.range(0, 600)
                        .mapToObj(i -> String.valueOf(Math.sin(2 * Math.PI * 1.4 * i / 30))))
                .toList());
    Cli estimate = Cli.run("estimate", signal, "--rate-hz", 30, "--model", model, "--json");
    assertThat(new ObjectMapper().readTree(estimate.out()).path("hr_bpm").asDouble())
        .as(estimate.err())
        .isCloseTo(84, within(1.0));
    Cli profile =
        Cli.run(
            "profile",
            folder.resolve("run"),
            "--name",
            "mine",
            "--batch",
            1,
            "--threads",
            1,
            "--forks",
            1,
            "--warmup",
            0,
            "--measure",
            0.1);
    assertThat(profile.exitCode()).as(profile.err()).isZero();
    assertThat(
            RunFiles.latency(folder.resolve("run"))
                .orElseThrow()
                .methods()
                .get("mine")
                .breakdown()
                .networkMs())
        .isPositive();
  }

  @Test
  void differencesOfTheCropsGreenAgreeWithTheRoughMethodOnRealVideo() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.createSymbolicLink(
        data.resolve("subject4"), TestData.folder("ubfc-h264").resolve("subject4"));
    run(
        """
        datasets: {ubfc: {adapter: ubfc, path: data}}
        protocol: {window: {seconds: 10, step_seconds: 2}}
        methods:
          green: {rough: green}
          crop:
            model: {type: torchscript, path: "SCRIPTED/green.pt", reads: pixels, frozen: true, output: difference, pixels: {size: 32, margin: 0}}
        """);

    Map<String, List<WindowRow>> rows =
        RunFiles.windows(folder.resolve("run")).stream()
            .collect(Collectors.groupingBy(row -> row.trial().method()));
    double[] apart =
        IntStream.range(0, rows.get("green").size())
            .mapToDouble(
                i ->
                    Math.abs(
                        rows.get("green").get(i).score().estimate().hrBpm()
                            - rows.get("crop").get(i).score().estimate().hrBpm()))
            .sorted()
            .toArray();
    assertThat(apart).hasSizeGreaterThan(15);
    assertThat(apart[apart.length / 2]).isLessThan(3);
  }

  @Test
  void physNetBeatsNoiseOnSyntheticVideoAndNoCropReachesTheRun() throws IOException {
    Results results =
        run(
            """
        datasets: {faces: {adapter: synthetic, subjects: 6, seconds: 16, motion: 0.2, noise: 0.3}}
        protocol: {split: {type: holdout, test_last: 2, validation_share: 0}}
        methods:
          physnet: {model: {type: physnet, width: 0.25}, train: {steps: 60, window_seconds: 3}}
        """);

    assertThat(figure(results.methods().get("physnet"), "hr_mae_bpm"))
        .isLessThan(figure(results.controls().get("noise"), "hr_mae_bpm") / 2);
    assertThat(crops()).hasSize(6);
    assertThat(Folders.files(folder.resolve("run")))
        .noneMatch(file -> file.toString().contains("crop"));
  }

  @Test
  void estimateFeedsAPixelModelFromVideoAtAnotherRateAndRefusesATable() throws IOException {
    run(
        """
        datasets: {faces: {adapter: synthetic, subjects: 3, seconds: 12, motion: 0.2, noise: 0.3}}
        protocol: {rate_hz: 20, split: {type: holdout, test_last: 1, validation_share: 0}}
        methods:
          physnet: {model: {type: physnet, width: 0.25}, train: {steps: 2, window_seconds: 3}}
        """);
    assertThat(
            Cli.run("synth", "ubfc", folder.resolve("clips"), "--subjects", 1, "--seconds", 12)
                .exitCode())
        .isZero();
    Path video = folder.resolve("clips/subject1/vid.avi");
    Path table = Files.writeString(folder.resolve("rgb.csv"), "time_s,r,g,b\n0,1,2,3\n1,1,2,3\n");
    Path model = folder.resolve("run/models/physnet/1-1.onnx");

    Cli fromVideo = Cli.run("estimate", video, "--model", model, "--region", "frame", "--json");
    Cli fromTable = Cli.run("estimate", table, "--model", model);

    assertThat(fromVideo.exitCode()).as(fromVideo.err()).isZero();
    assertThat(new ObjectMapper().readTree(fromVideo.out()).path("used_seconds").asDouble())
        .isGreaterThan(11);
    assertThat(fromTable.err()).contains("rgb.csv", "reads pixels");
  }
}
