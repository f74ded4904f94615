package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.gate.MetricNames;
import org.pulsebench.internal.gate.Regressions;
import org.pulsebench.internal.gate.Tolerances;
import org.pulsebench.internal.markup.Escape;
import org.pulsebench.internal.pipeline.AllureReport;
import org.pulsebench.internal.pipeline.PipelineFiles;
import org.pulsebench.internal.ranking.Conclusion;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.store.RunFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "gate",
    description =
        "Check a stored run against its spec's thresholds, and against a baseline. Exits with 1 if a check fails.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  pulsebench gate runs/new --max pos:hr_mae_bpm=5",
      "  pulsebench gate runs/new --max pos:hr_mae_bpm=8 --where skin=dark",
      "  pulsebench gate runs/new --baseline runs/main --tolerance 10%% --out verdicts"
    })
final class GateCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec spec;

  @Parameters(paramLabel = "RUN", description = "A run folder.")
  private Path folder;

  @Option(names = "--max", paramLabel = "METHOD:METRIC=N", description = "One more upper limit.")
  private List<String> max = new ArrayList<>();

  @Option(names = "--min", paramLabel = "METHOD:METRIC=N", description = "One more lower limit.")
  private List<String> min = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "KEY=VALUE[,VALUE]",
      description =
          "Apply --max and --min to this group only. KEY is dataset, subject or a tag. Repeat it to narrow the group by another key.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "RUN",
      description =
          "Also fail on a regression from this run that the seeds' spread does not explain, on lost coverage and on a method that is gone.")
  private @Nullable Path baseline;

  @Option(
      names = "--tolerance",
      paramLabel = "[METRIC=]N[%]",
      description =
          "How much worse than the baseline passes, in the metric's unit or in percent. Defaults: 5%%, coverage=0.01, latency_p50_ms=10%%, latency_p99_ms=50%%.")
  private List<String> tolerances = new ArrayList<>();

  @Option(
      names = "--metric",
      paramLabel = "METRIC",
      split = ",",
      description =
          "Hold this to the baseline too. hr_mae_bpm and the metrics in the spec's gate always are.")
  private List<String> metrics = new ArrayList<>();

  @Option(
      names = "--only-clear",
      description =
          "Fail a regression only if a paired test over subjects finds it clear. This lets through one that is confined to a few subjects.")
  private boolean onlyClear;

  @Option(names = "--no-latency", description = "Do not compare latency with the baseline.")
  private boolean noLatency;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write these checks as junit.xml, summary.md and allure-results/.")
  private @Nullable Path out;

  @Option(
      names = "--allure",
      description = "With --out, also build allure-report/index.html there.")
  private boolean allure;

  @Override
  public Integer call() {
    refuseIdleOptions();
    StoredRun run = StoredRun.read(folder);
    Map<String, List<String>> group = MetricNames.group(where);
    Gate gate =
        Gate.strict(
            run,
            Stream.concat(
                    max.stream().map(entry -> MetricNames.limit(entry, true, group)),
                    min.stream().map(entry -> MetricNames.limit(entry, false, group)))
                .toList());
    if (baseline != null) {
      StoredRun before = StoredRun.read(baseline);
      gate =
          gate.and(
              Regressions.check(
                  noLatency ? before.withoutLatency() : before,
                  run,
                  new Tolerances(tolerances),
                  MetricNames.metrics(metrics),
                  onlyClear));
    }
    PrintWriter printer = spec.commandLine().getOut();
    printer.println(Escape.terminal(run.title() + ": " + Conclusion.basis(run.results())));
    printer.println();
    RunViews.print(gate, printer);
    if (out != null) {
      PipelineFiles.write(out, run, gate, RunFiles.windows(folder));
      if (allure) {
        printer.println("Allure: " + AllureReport.build(out));
      }
    }
    return gate.passed() ? ExitCode.OK : ExitCode.CHECK_FAILED;
  }

  private void refuseIdleOptions() {
    if (baseline == null
        && (!tolerances.isEmpty() || !metrics.isEmpty() || noLatency || onlyClear)) {
      throw new InputException(
          "--tolerance, --metric, --only-clear and --no-latency need --baseline");
    }
    if (!where.isEmpty() && max.isEmpty() && min.isEmpty()) {
      throw new InputException("--where needs --max or --min");
    }
    if (out == null && allure) {
      throw new InputException("--allure needs --out");
    }
  }
}
