package org.pulsebench.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.ReportGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.files.IoFailure;

/**
 * Builds Allure's single-file report. The generator posts usage data and adds a tracking script
 * unless an environment variable forbids it, so it runs in a child JVM that has the variable.
 */
public final class AllureReport {
  private static final String NO_ANALYTICS = "ALLURE_NO_ANALYTICS";

  private AllureReport() {}

  /**
   * Turns a folder's {@code allure-results/} into {@code allure-report/index.html}, and returns
   * that.
   */
  public static Path build(Path folder) {
    Path report = folder.resolve("allure-report");
    ProcessBuilder child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                AllureReport.class.getName(),
                folder.resolve(PipelineFiles.ALLURE_RESULTS).toString(),
                report.toString())
            .redirectErrorStream(true);
    child.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    child.environment().put(NO_ANALYTICS, "true");
    try {
      Process process = child.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new SetupException(
            "Allure could not write "
                + report
                + ": "
                + output.lines().findFirst().orElse("it gave no reason"));
      }
    } catch (IOException e) {
      throw IoFailure.of("write", report, e);
    }
    return report.resolve("index.html");
  }

  /** The child's entry point, given the results folder and the report folder. */
  public static void main(String[] args) {
    if (!"true".equals(System.getenv(NO_ANALYTICS))) {
      throw new IllegalStateException(NO_ANALYTICS + " must be true");
    }
    new ReportGenerator(ConfigurationBuilder.bundled().withReportName("PulseBench").build())
        .generateSingleFile(Path.of(args[1]), List.of(Path.of(args[0])));
  }
}
