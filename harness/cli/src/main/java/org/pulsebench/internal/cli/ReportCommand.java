package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.pipeline.AllureReport;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.ranking.TableExport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Rebuild a stored run's report and its files for pipelines.",
    footer = {
      "",
      "Examples:",
      "  pulsebench report runs/quickstart --allure",
      "  pulsebench report runs/quickstart --table latex > table.tex"
    })
final class ReportCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec spec;

  @Parameters(paramLabel = "RUN", description = "A run folder.")
  private Path run;

  @Option(
      names = "--allure",
      description = "Also build allure-report/index.html, with tracking off.")
  private boolean allure;

  @Option(
      names = "--table",
      paramLabel = "FORMAT",
      description = "Only print the leaderboard, as csv, markdown or latex.")
  private @Nullable TableExport table;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    if (table != null) {
      if (allure) {
        throw new InputException("--table writes no files, so it cannot go with --allure");
      }
      out.print(table.of(StoredRun.read(run)));
      return ExitCode.OK;
    }
    RunViews.write(run);
    RunViews.print(run, out);
    out.println();
    out.println("Report: " + run.resolve("report.html"));
    if (allure) {
      out.println("Allure: " + AllureReport.build(run));
    }
    return ExitCode.OK;
  }
}
