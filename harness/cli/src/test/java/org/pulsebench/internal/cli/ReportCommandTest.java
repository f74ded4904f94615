package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.results.Latency;
import org.pulsebench.results.TuningFold;
import org.pulsebench.results.TuningTrial;
import org.pulsebench.testing.FakeRun;
import org.w3c.dom.Document;

class ReportCommandTest {
  static final String SCRIPT = "<script>alert(1)</script>";

  @TempDir Path folder;

  static FakeRun oddlyNamed() {
    return FakeRun.ofSubjects(List.of(SCRIPT, "=1+1", "a|b_c", "4", "5", "6", "7", "8"))
        .named(SCRIPT)
        .method(SCRIPT, 3)
        .method("=1+1", 1)
        .method("a|b_c", 9)
        .gate(SCRIPT, "hr_mae_bpm", 0.1, null)
        .gate("a|b_c", "coverage", null, 0.9);
  }

  static Stream<FakeRun> awkwardRuns() {
    return Stream.of(
        FakeRun.ofSubjects(1).windows(1).method("one window", 0),
        FakeRun.ofSubjects(3)
            .method("constant", (reference, noise) -> 72)
            .method("flat", (reference, noise) -> Double.NaN),
        FakeRun.ofSubjects(3).method("pos", 2).failedMethod("gan"),
        FakeRun.ofSubjects(3).failedMethod("gan"),
        FakeRun.ofSubjects(3)
            .method("noise", 2)
            .failedMethod("gan")
            .plan("gan", "noise")
            .control("noise", (reference, noise) -> Double.NaN),
        FakeRun.ofSubjects(2)
            .failedMethod("gan")
            .tuning(
                "gan",
                new TuningFold(
                    1, "snr_db", List.of(new TuningTrial(1, Map.of(), null, "diverged")), null))
            .control("constant", (reference, noise) -> 72));
  }

  private String report(FakeRun run) throws IOException {
    Cli result = Cli.run("report", run.write(folder));
    assertThat(result.exitCode()).as(result.err()).isZero();
    return Files.readString(folder.resolve("report.html"));
  }

  private static Document xml(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  @ParameterizedTest(name = "run {index}")
  @MethodSource("awkwardRuns")
  void awkwardRunsRender(FakeRun run) throws Exception {
    assertThat(report(run))
        .contains("id=\"leaderboard\"", "id=\"protocol\"")
        .doesNotContain("NaN", "Infinity", ">null");
    assertThat(folder.resolve("summary.md"))
        .content(UTF_8)
        .contains("synthetic data")
        .doesNotContain("NaN", "null");
    assertThat(xml(folder.resolve("junit.xml")).getElementsByTagName("testcase").getLength())
        .isEqualTo(1);
  }

  @Test
  void anIncompleteRunSaysSoEverywhere() throws IOException {
    assertThat(report(FakeRun.ofSubjects(3).method("pos", 2).failedMethod("gan")))
        .contains("Incomplete run", "gan (incomplete)", "training diverged");
    assertThat(folder.resolve("summary.md"))
        .content(UTF_8)
        .contains("incomplete run", "Gate failed");
    assertThat(folder.resolve("junit.xml")).content(UTF_8).contains("<failure");
    assertThat(Cli.run("report", folder).out()).contains("incomplete run");
    assertThat(Cli.run("report", folder, "--table", "latex").out()).contains("incomplete run");
  }

  @Test
  void whatQualifiesAFigureGoesWhereverItGoes() throws IOException {
    String html = report(FakeRun.withEverything());
    String console = Cli.run("report", folder).out();

    for (String view :
        List.of(
            html,
            console,
            Files.readString(folder.resolve("summary.md")),
            Cli.run("report", folder, "--table", "markdown").out())) {
      assertThat(view)
          .contains(
              "constant (control)",
              "imported (trained on test data)",
              "chosen on test subjects",
              "chrom of face",
              "1,500",
              "It trains longer")
          .containsPattern("\\d\u2021");
    }
    assertThat(console)
        .contains(
            "imported was trained on 2 test recordings",
            "by readout",
            "gan departs from PulseGAN: It has <16> channels; It trains");
    assertThat(Cli.run("report", folder, "--table", "latex").out())
        .containsPattern("\\d\\\\ddag")
        .contains("noise (control)");
    assertThat(html)
        .contains(
            "id=\"readouts\"",
            "4 exploratory pairs",
            "Trials spent",
            "the loss became NaN",
            "train.learning_rate: 0.003",
            "Discriminator's accuracy",
            "Mean 0.250",
            "pos[b] \u2021",
            "&lt;16&gt;")
        .doesNotContain(">NaN", "NaN ", "Infinity", ">null");
  }

  @Test
  void theCsvTellsAControlFromAMethodOfItsName() throws IOException {
    FakeRun.ofSubjects(3)
        .method("noise", 90)
        .control("noise", (reference, noise) -> reference + 1)
        .write(folder);
    List<CSVRecord> rows =
        CSVParser.parse(
                Cli.run("report", folder, "--table", "csv").out(),
                CSVFormat.DEFAULT.builder().setHeader().get())
            .getRecords();

    assertThat(rows)
        .extracting(row -> row.get("method") + "|" + row.get("rank") + "|" + row.get("control"))
        .containsExactly("noise|1|false", "noise (control)||true");
    assertThat(rows.get(0).get("no_better_than_control")).startsWith("hr_mae_bpm hr_rmse_bpm");
    assertThat(Double.parseDouble(rows.get(1).get("hr_mae_plain_fft_bpm"))).isBetween(0.999, 1.001);
  }

  @Test
  void namesStayTextInEveryOutput() throws Exception {
    assertThat(report(oddlyNamed()))
        .doesNotContain("<script>alert")
        .contains("&lt;script&gt;alert(1)");
    assertThat(folder.resolve("summary.md"))
        .content(UTF_8)
        .doesNotContain("<script", "a|b")
        .contains("| a\\|b_c |");
    assertThat(
            xml(folder.resolve("junit.xml"))
                .getElementsByTagName("testcase")
                .item(1)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .isEqualTo(SCRIPT + " hr_mae_bpm max 0.1");
    assertThat(Cli.run("report", folder, "--table", "csv").out())
        .contains("\n'=1+1,1,true,true,80,1.0,1234,");
    assertThat(Cli.run("report", folder, "--table", "latex").out())
        .contains("a\\textbar{}b\\_c", "\\textless{}script")
        .doesNotContain(" %");
    try (Stream<Path> files = Files.list(folder.resolve("allure-results"))) {
      List<Path> plots = files.filter(file -> file.toString().endsWith(".svg")).toList();
      assertThat(plots).hasSize(7);
      for (Path plot : plots) {
        assertThat(xml(plot).getElementsByTagName("script").getLength()).isZero();
        assertThat(plot).content(UTF_8).contains("synthetic data");
      }
    }
  }

  @Test
  void theViewsAreTheSameUnderAGermanLocale() throws IOException {
    FakeRun run = FakeRun.ofSubjects(3).method("a", 1).method("b", 2);
    String expected = report(run);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(report(run)).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void latencyJoinsTheReportOnceItIsMeasured() throws IOException {
    FakeRun run = FakeRun.ofSubjects(2).method("pos", 2);
    assertThat(report(run)).doesNotContain("Accuracy against latency");

    RunFiles.write(
        folder,
        new Latency(
            Latency.FORMAT,
            Map.of("cpu", "Z80"),
            Map.of(),
            Map.of("pos", new Latency.Timing(0.25, 0.01, 0.5, 0.1))));

    assertThat(report(run)).contains("Accuracy against latency", "cpu Z80", ">0.250<");
  }

  @Test
  void aHundredThousandWindowsStayUnderTenMegabytes() throws IOException {
    report(FakeRun.ofSubjects(12).windows(4200).method("good", 5).method("wild", 40));

    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(10_000_000);
  }

  @Test
  void aFolderThatIsNoRunIsRefused() {
    Cli result = Cli.run("report", folder);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("is not a run folder");
    assertThat(folder).isEmptyDirectory();
  }
}
