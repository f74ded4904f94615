package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.plugins.Plugins;

class RunCommandTest {
  @TempDir Path folder;
  private Path spec;

  @BeforeEach
  void writeTheStarterSpec() {
    assertThat(Cli.run("init", folder).exitCode()).isZero();
    spec = folder.resolve("pulsebench.yaml");
  }

  private Cli run(String... options) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "run",
                    spec,
                    "--out",
                    folder.resolve("run"),
                    "--cache",
                    folder.resolve("cache"),
                    "--set",
                    "datasets.demo.seconds=15"),
                Stream.of(options))
            .toArray());
  }

  @Test
  void theStarterSpecRunsWithoutWarningsAndReproduces() {
    Cli run = run();
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.out()).contains("chrom", "pos").containsIgnoringCase("synthetic");
    for (String file :
        List.of(
            "results.json",
            "windows.csv",
            "spec.yaml",
            "provenance.json",
            "report.html",
            "summary.md",
            "junit.xml",
            "allure-results")) {
      assertThat(folder.resolve("run").resolve(file)).exists();
    }
    assertThat(Cli.run("reproduce", folder.resolve("run")).out()).startsWith("Reproduced");
    Cli other = Cli.run("reproduce", folder.resolve("run"), "--set", "datasets.demo.seed=99");
    assertThat(other.exitCode()).isEqualTo(ExitCode.CHECK_FAILED);
    assertThat(other.out()).contains("methods.green.metrics.hr_mae_bpm.value", "input demo/");
  }

  @Test
  void aMissedThresholdExitsWithOne() {
    assertThat(run("--set", "gate.0.max=0").exitCode()).isEqualTo(ExitCode.CHECK_FAILED);
  }

  @Test
  void aWrongSpecExitsWithTwoBeforeAnyWork() {
    Cli run = run("--set", "methods.pos.rough=pso");
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains("did you mean 'pos'?").doesNotContain("\tat ");
    assertThat(folder.resolve("run")).doesNotExist();
    assertThat(folder.resolve("cache")).doesNotExist();
  }

  @Test
  void aGuessedCodePageIsNamedWhereItMayGarbleAValue() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    String rest =
        "\nversion: 1\ndatasets: {demo: {adapter: synthetic}}\nmethods: {pos: {rough: pos}}";
    String warning = "warning: pulsebench.yaml:1: is not UTF-8";

    Files.writeString(spec, "name: Зоя" + rest, cyrillic);
    for (Cli read :
        List.of(
            Cli.run("validate", spec), Cli.run("validate", spec, "--no-data"), run("--dry-run"))) {
      assertThat(read.exitCode()).as(read.err()).isZero();
      assertThat(read.err()).contains(warning, "'name: Çîÿ'");
    }
    assertThat(run("--set", "methods.pos.rough=pso").err()).contains("'pso'", warning);

    Files.writeString(spec, "# Зоя" + rest, cyrillic);
    assertThat(Cli.run("validate", spec).err()).isEmpty();
    Files.writeString(spec, "name: Зоя" + rest);
    assertThat(Cli.run("validate", spec).err()).isEmpty();
  }

  @Test
  void anUnreadableRecordingExitsWithThreeUntilItIsExcluded() throws IOException {
    Path data = folder.resolve("data");
    assertThat(Cli.run("synth", "table", data).exitCode()).isZero();
    Recording first =
        Plugins.adapters().values().stream()
            .filter(adapter -> adapter.name().equals("table"))
            .map(adapter -> open(adapter, data))
            .findFirst()
            .orElseThrow()
            .recordings()
            .get(0);
    Files.writeString(first.sourceFiles().get(0), "");
    String[] table = {
      "--set",
      "protocol.split=none",
      "--set",
      "datasets={d: {adapter: table, path: '" + data + "'}}"
    };
    Cli run = run(table);
    assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.INCOMPLETE);
    assertThat(run.err()).contains("incomplete: d/" + first.id() + " is unreadable");
    assertThat(
            run(table[0], table[1], table[2], table[3], "--set", "datasets.d.exclude=" + first.id())
                .exitCode())
        .isZero();
  }

  private static <S extends Record> Dataset open(DatasetAdapter<S> adapter, Path data) {
    return adapter.open(data, adapter.defaults());
  }

  @Test
  void aDryRunComputesNothingAndTheCacheCommandSeesWhatARunStored() {
    assertThat(run("--dry-run").out())
        .contains("to do   predict pos  (not computed before)", "20 tasks: 0 cached");
    assertThat(folder.resolve("run")).doesNotExist();
    run();
    assertThat(run("--dry-run").out()).contains("cached  predict pos", "20 cached, 0 to do");
    assertThat(Cli.run("cache", "--cache", folder.resolve("cache")).out())
        .containsPattern("extract +12 entries");
    assertThat(Cli.run("cache", "prune", "--all", "--cache", folder.resolve("cache")).out())
        .containsPattern("removed +20 entries");
  }

  @Test
  void initLeavesAnExistingSpecAlone() throws IOException {
    Files.writeString(spec, "mine");
    assertThat(Cli.run("init", folder).exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(spec).hasContent("mine");
  }
}
