package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.pulsebench.results.MethodSetup;

class ReportBrowserTest {
  private static final String METHODS = "#leaderboard > .table td.name";

  @TempDir Path folder;

  @Test
  void theReportWorksOffline() throws InterruptedException {
    RunViews.write(
        ReportCommandTest.oddlyNamed()
            .method("flat", (reference, noise) -> Double.NaN)
            .setup("a|b_c", new MethodSetup("pos", 5L, Map.of(), "A paper", List.of("wider"), null))
            .control("constant", (reference, noise) -> 72)
            .failedMethod("lost")
            .write(folder));

    try (Chromium page = Chromium.open(folder.resolve("report.html"))) {
      assertThat(page.find("h1").getText()).isEqualTo(ReportCommandTest.SCRIPT);
      assertThat(page.find("#verdict").getText())
          .startsWith("=1+1 has the lowest mean heart-rate error");
      sorts(page);
      showsWaveforms(page);
      saves(page);
      assertThat(page.consoleErrors()).isEmpty();
      assertThat(page.requests()).isEmpty();
    }
  }

  @Test
  void theAllureReportShowsEveryCheckAndTracksNothing() {
    Cli result = Cli.run("report", ReportCommandTest.oddlyNamed().write(folder), "--allure");
    Path report = folder.resolve("allure-report/index.html");
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(report).content(UTF_8).doesNotContain("googletagmanager");

    try (Chromium page = Chromium.open(report)) {
      assertThat(page.find(".splash__title").getText()).isEqualTo("3");
      page.find("a[href='#suites']").click();
      page.find(".node__title").click();
      assertThat(page.texts(".node__leaf .node__name"))
          .contains(ReportCommandTest.SCRIPT + " hr_mae_bpm max 0.1", "run complete");
      assertThat(page.requests()).isEmpty();
    }
  }

  private static void sorts(Chromium page) {
    assertThat(firstWords(page))
        .containsExactly("=1+1", ReportCommandTest.SCRIPT, "a|b_c", "flat", "lost");
    page.find("#leaderboard th:nth-child(3)").click();
    page.find("#leaderboard th:nth-child(3)").click();
    assertThat(firstWords(page))
        .containsExactly("flat", "a|b_c", ReportCommandTest.SCRIPT, "=1+1", "lost");
    assertThat(page.find("#leaderboard tr:has(+ .aside) .name").getText()).startsWith("a|b_c");
  }

  private static List<String> firstWords(Chromium page) {
    return page.texts(METHODS).stream().map(text -> text.split("\\s", -1)[0]).toList();
  }

  private static void showsWaveforms(Chromium page) {
    assertThat(
            page.texts("#wave-window option").stream()
                .map(text -> Double.parseDouble(text.split(" ", -1)[3]))
                .toList())
        .hasSize(12)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(page.find("#wave-figure").getText()).contains("Rough", "Estimate", "Reference");
    assertThat(page.texts("#wave-figure circle")).hasSizeGreaterThan(15);
    for (String control :
        List.of("#wave-better", "#wave-align", "#wave-method option:nth-child(4)")) {
      String before = page.find("#wave-figure").getDomProperty("innerHTML");
      page.find(control).click();
      assertThat(page.find("#wave-figure").getDomProperty("innerHTML"))
          .as(control)
          .isNotEqualTo(before);
    }
    assertThat(page.find("#wave-figure").getText()).contains("charged as a constant");
  }

  private void saves(Chromium page) throws InterruptedException {
    page.driver().findElement(By.linkText("LaTeX")).sendKeys("\n");
    assertThat(downloaded("leaderboard.tex"))
        .content(UTF_8)
        .isEqualTo(Cli.run("report", folder, "--table", "latex").out());
    page.find("#leaderboard figure button").sendKeys("\n");
    assertThat(downloaded("hr-mae-by-method-hr-mae-bpm.svg"))
        .content(UTF_8)
        .startsWith("<svg xmlns=")
        .contains("a|b_c");
  }

  private Path downloaded(String name) throws InterruptedException {
    Path file = folder.resolve(name);
    for (int i = 0; i < 400 && file.toFile().length() == 0; i++) {
      Thread.sleep(50);
    }
    return file;
  }
}
