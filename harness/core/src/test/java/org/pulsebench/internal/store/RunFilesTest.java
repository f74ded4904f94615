package org.pulsebench.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.summary.RunMeasurements;
import org.pulsebench.internal.summary.SubjectSums;
import org.pulsebench.internal.summary.Summary;
import org.pulsebench.testing.FakeRun;

class RunFilesTest {
  @TempDir Path folder;

  private static FakeRun run() {
    return FakeRun.ofSubjects(List.of("01", "=1+1", "'quoted", "a,\"b\"\nc", " é "))
        .named("-x")
        .seeds(1L, 2L)
        .method("@pos", 3)
        .method("flat", (reference, noise) -> Double.NaN)
        .failedMethod("lost")
        .gate("@pos", "coverage", null, 0.9);
  }

  @Test
  void everythingReadsBackExactly() {
    RunMeasurements evidence = run().evidence();
    run().write(folder);

    assertThat(RunFiles.results(folder)).isEqualTo(Summary.of(evidence));
    assertThat(RunFiles.windows(folder)).isEqualTo(evidence.windows());
    assertThat(RunFiles.subjects(folder)).isEqualTo(SubjectSums.of(evidence));
    assertThat(RunFiles.details(folder).recordings()).isEqualTo(evidence.recordingRows());
    assertThat(RunFiles.details(folder).trainings()).isEqualTo(evidence.trainings());
    assertThat(Json.compact(RunFiles.details(folder).samples()))
        .isEqualTo(Json.compact(evidence.samples()));
    assertThat(RunFiles.provenance(folder).versions()).containsEntry("pulsebench", "test");
    assertThat(RunFiles.latency(folder)).isEmpty();
  }

  @Test
  void theFilesKeepTheirPublishedNames() throws IOException {
    FakeRun.ofSubjects(6).method("a", 1).method("b", 9).write(folder);

    assertThat(Files.readString(folder.resolve("results.json")).replaceAll("\\s", ""))
        .startsWith("{\"format\":1,\"name\":\"fake\",\"status\":\"complete\"")
        .containsPattern("\"hr_mae_bpm\":\\{\"value\":[\\d.]+,\"ci95\":\\[[\\d.]+,[\\d.]+]")
        .contains(
            "\"windows\":60,\"coverage\":1.0",
            "\"shape_h3_mae\":{\"value\":null,\"ci95\":null",
            "\"p_holm\":0.03125");
    assertThat(Files.readString(folder.resolve("windows.csv")))
        .startsWith(
            "method,seed,fold,dataset,subject,recording,start_s,hr_ref_bpm,hr_est_bpm,avnn_ref_ms,avnn_est_ms,sdnn_ref_ms,sdnn_est_ms,fallback,");
  }

  @Test
  void aFormulaIsStoredAsText() throws IOException {
    run().write(folder);

    assertThat(Files.readString(folder.resolve("windows.csv")))
        .contains(",'=1+1,")
        .doesNotContain(",=1+1", "\n@pos");
  }

  @Test
  void anyDoubleSurvivesJson() throws IOException {
    double[] values = new Random(1).longs(5000).mapToDouble(Double::longBitsToDouble).toArray();

    assertThat(Json.read(Json.compact(values).getBytes(UTF_8), double[].class)).isEqualTo(values);
  }

  @Test
  void aFolderThatIsNoRunIsNamed() {
    assertThatThrownBy(() -> RunFiles.results(folder))
        .hasMessage(folder + ": is not a run folder: it has no results.json");
    assertThatThrownBy(() -> RunFiles.results(folder.resolve("typo")))
        .hasMessageEndingWith("typo: no such run folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"methods\": 7, \"format\": 2}|has format 2",
        "{\"format\": 1, \"synthetic\": true, \"subjects\": 1}|the file lacks name",
        "{\"format\": 1, \"protocol\": {\"windows\": null}}|/protocol lacks windows",
        "{\"format\": 1, \"protocol\": {}}|/protocol lacks hash",
        "{\"format\": 1, \"seeds\": [1, null]}|/seeds/1 should not be null",
        "{\"format\": 1, \"seeds\": [\"1\"]}|/seeds/0 should be a whole number",
        "{\"format\": 1, \"seeds\": 1}|/seeds should be a list",
        "{\"format\": 1, \"name\": 7}|/name should be text",
        "{\"format\": 1, \"seeds\": [1, 1.5]}|/seeds/1 should be a whole number",
        "{\"format\": 1, \"status\": \"done\"}|/status has the unknown value",
        "{\"format\": 1, \"name\": \"cut|results.json:1: damaged",
        "[]|no format number",
        "''|no format number"
      })
  void aDamagedOrNewerFileIsRefused(String content, String message) throws IOException {
    Files.writeString(folder.resolve("results.json"), content);

    assertThatThrownBy(() -> RunFiles.results(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBadCellIsRefusedWithItsLine() throws IOException {
    Path file = FakeRun.ofSubjects(1).method("a", 1).write(folder).resolve("windows.csv");
    Files.writeString(file, Files.readString(file).replace("s1-clip,2.0,", "s1-clip,two,"));

    assertThatThrownBy(() -> RunFiles.windows(folder))
        .hasMessageEndingWith("windows.csv:4: damaged: start_s is 'two', not a number");
  }

  @Test
  void aTableThatLostRowsIsRefused() throws IOException {
    Path file = FakeRun.ofSubjects(1).method("a", 1).write(folder).resolve("windows.csv");
    Files.write(file, Files.readAllLines(file).subList(0, 5));

    assertThatThrownBy(() -> RunFiles.windows(folder))
        .hasMessageContaining("4 rows for a, which was scored on 10 windows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.json", "windows.csv", "subjects.json", "details.json"})
  void randomDamageIsEitherHarmlessOrAnInputError(String name) throws IOException {
    Path file = FakeRun.ofSubjects(1).windows(2).method("a", 1).write(folder).resolve(name);
    byte[] intact = Files.readAllBytes(file);
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 100; i++) {
      byte[] damaged =
          Arrays.copyOf(intact, i % 4 == 0 ? 1 + random.nextInt(intact.length) : intact.length);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      Files.write(file, damaged);
      try {
        RunFiles.windows(folder);
        RunFiles.subjects(folder);
        RunFiles.details(folder);
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith(folder.toString());
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }
}
