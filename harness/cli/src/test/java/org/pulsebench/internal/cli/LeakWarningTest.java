package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.testing.TestData;

/** A model that one run trained is scored by another, on a copy in which every name differs. */
class LeakWarningTest {
  @TempDir Path folder;

  @Test
  void aRenamedCopyOfSyntheticRecordingsIsCaughtAndNewPeopleAreNot() throws IOException {
    Path data = folder.resolve("data");
    assertThat(Cli.run("synth", "table", data, "--subjects", 4, "--seconds", 14).exitCode())
        .isZero();
    Path model = train(data, "pos", "test_last: 2");

    assertCaught(
        scoring(model, renamedCopy(data, subject -> true)), List.of("other/clip1", "other/clip2"));

    Path strangers = folder.resolve("strangers");
    // The ids are those that trained the model, and the people are not.
    Cli.run("synth", "table", strangers, "--subjects", 2, "--seconds", 14, "--seed", 2);
    Cli clean = Cli.run("validate", scoring(model, strangers));
    assertThat(clean.exitCode()).as(clean.err()).isZero();
    assertThat(clean.out() + clean.err()).doesNotContain("trained on");
  }

  @Test
  void aRenamedCopyOfUbfcRoughIsCaught() throws IOException {
    Path data = TestData.folder("ubfc-rough");
    Path model = train(data, "{column: pos}", "train: [subject10, subject14], test: [subject26]");
    Path copy = renamedCopy(data, List.of("subject10", "subject14", "subject26")::contains);

    // The copy keeps the order of the rows, in which the test subject's pieces are last.
    List<String> rows = Files.readAllLines(data.resolve("dataset.csv"));
    long seen = rows.stream().filter(row -> row.matches("subject1[04]-.*")).count();
    assertCaught(
        scoring(model, copy),
        LongStream.rangeClosed(1, seen).mapToObj(n -> "other/clip" + n).toList());
  }

  private void assertCaught(Path spec, List<String> recordings) {
    String warning = "trained on " + recordings.size() + " of the test recordings";
    Cli validated = Cli.run("validate", spec);
    assertThat(validated.out() + validated.err()).contains(warning);
    Cli blind = Cli.run("validate", spec, "--no-data");
    assertThat(blind.out() + blind.err()).doesNotContain(warning);

    Path run = folder.resolve("scored");
    assertThat(run(spec, run).err()).contains(warning);
    assertThat(RunFiles.results(run).methods().get("imported").trainedOn())
        .containsExactlyInAnyOrderElementsOf(recordings);
    for (String view : List.of("report.html", "summary.md")) {
      assertThat(run.resolve(view)).content(UTF_8).contains("imported (trained on test data)");
    }
  }

  private Path train(Path data, String rough, String split) throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("train.yaml"),
            """
            version: 1
            datasets: {first: {adapter: table, path: '%s'}}
            protocol: {split: {type: holdout, %s, validation_share: 0}}
            methods:
              dae: {rough: %s, model: {type: pulsegan}, loss: {waveform: 1}, train: {steps: 1, batch_size: 2}}
            """
                .formatted(data, split, rough));
    Path run = folder.resolve("trained");
    assertThat(run(spec, run).err()).doesNotContain("trained on");
    return Files.copy(run.resolve("models/dae/1-1.onnx"), folder.resolve("net.onnx"));
  }

  private Path scoring(Path model, Path data) throws IOException {
    return Files.writeString(
        folder.resolve("score.yaml"),
        """
        version: 1
        datasets: {other: {adapter: table, path: '%s'}}
        protocol: {split: none}
        methods: {imported: {model: {type: onnx, path: '%s'}}}
        """
            .formatted(data, model));
  }

  private Cli run(Path spec, Path out) {
    Cli result = Cli.run("run", spec, "--out", out, "--cache", folder.resolve("cache"));
    assertThat(result.exitCode()).as(result.err()).isZero();
    return result;
  }

  /** The chosen subjects' recordings as clip1, clip2 and so on, each of a person of its own. */
  private Path renamedCopy(Path data, Predicate<String> subjects) throws IOException {
    Path copy = Files.createDirectory(folder.resolve("copy"));
    List<String> rows = Files.readAllLines(data.resolve("dataset.csv"));
    List<String> header = List.of(rows.get(0).split(","));
    List<String> renamed = new ArrayList<>(List.of("recording,subject,source,reference"));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      if (subjects.test(cells[header.indexOf("subject")])) {
        int n = renamed.size();
        Files.copy(data.resolve(cells[header.indexOf("source")]), copy.resolve("s" + n + ".csv"));
        Files.copy(
            data.resolve(cells[header.indexOf("reference")]), copy.resolve("r" + n + ".csv"));
        renamed.add("clip%1$d,person%1$d,s%1$d.csv,r%1$d.csv".formatted(n));
      }
    }
    Files.write(copy.resolve("dataset.csv"), renamed);
    return copy;
  }
}
