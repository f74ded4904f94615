package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.testing.TestData;

class SynthCommandTest {
  @TempDir Path temporary;

  private void writesWhatRunScoresAsSynthetic(String adapter, String option) throws IOException {
    Path folder = temporary.resolve("my sample");
    Cli synth = Cli.run("synth", adapter, folder, "--subjects", 1, "--seconds", 11, option);
    Cli run = Cli.run("run", folder.resolve("spec.yaml"), "--out", temporary.resolve("run"));

    assertThat(synth.out()).contains("pulsebench run '" + folder.resolve("spec.yaml") + "'");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).containsIgnoringCase("synthetic data");
    JsonNode green =
        new ObjectMapper()
            .readTree(temporary.resolve("run/results.json").toFile())
            .at("/methods/green");
    assertThat(green.get("windows").asInt()).isEqualTo(2);
    assertThat(green.at("/metrics/hr_mae_bpm/value").asDouble(99)).isLessThan(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "palm-wrist"})
  void aSampleNeedsNothingButItsAdapterAndPath(String adapter) throws IOException {
    writesWhatRunScoresAsSynthetic(adapter, "--seed=1");
  }

  @ParameterizedTest
  @CsvSource({
    "ubfc,--seed=1",
    "ubfc,--dataset-1",
    "pure,--seed=1",
    "vipl,--seed=1",
    "bsipl,--seed=1"
  })
  void theTrackerFollowsTheDrawnFace(String adapter, String option) throws IOException {
    // Tests that need the face models run only where real recordings are set up too.
    TestData.folder("ubfc-h264");
    writesWhatRunScoresAsSynthetic(adapter, option);
  }

  @Test
  void aFolderThatHoldsAnythingIsLeftAlone() throws IOException {
    Path mine = Files.writeString(temporary.resolve("dataset.csv"), "mine");

    for (Path target : List.of(temporary, mine)) {
      Cli cli = Cli.run("synth", "table", target);
      assertThat(cli.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
      assertThat(cli.err()).contains(target.toString(), "give a new or empty folder");
    }
    assertThat(temporary.toFile().list()).containsExactly("dataset.csv");
    assertThat(mine).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "ubcf,--seed=1,did you mean 'ubfc'", "pure,--subjects=100,from 1 to 99",
    "pure,--seconds=NaN,from 2 to 600", "pure,--dataset-1,ubfc only"
  })
  void aWrongRequestWritesNothing(String adapter, String option, String message) {
    Cli cli = Cli.run("synth", adapter, temporary.resolve("new"), option);

    assertThat(cli.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(cli.err()).contains(message);
    assertThat(temporary).isEmptyDirectory();
  }
}
