package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pulsebench.internal.gate.MetricNames;
import org.pulsebench.internal.gate.RunDifferences;
import org.pulsebench.internal.gate.RunPair;
import org.pulsebench.internal.markup.Escape;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.summary.Metric;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Show how two stored runs under one protocol differ, without judging.",
    footer = {"", "Example:", "  pulsebench compare runs/main runs/new"})
final class CompareCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "BASELINE", description = "The earlier run's folder.")
  private Path baseline;

  @Parameters(index = "1", paramLabel = "RUN", description = "The later run's folder.")
  private Path current;

  @Option(
      names = "--metric",
      paramLabel = "METRIC",
      split = ",",
      description = "Show these metrics in place of the main five.")
  private List<String> metrics = new ArrayList<>();

  @Override
  public Integer call() {
    List<Metric> shown = metrics.isEmpty() ? Metric.COMPARED : MetricNames.metrics(metrics);
    StoredRun before = StoredRun.read(baseline);
    StoredRun after = StoredRun.read(current);
    RunDifferences changes = new RunDifferences(new RunPair(before, after));
    PrintWriter out = spec.commandLine().getOut();
    out.println(Escape.terminal("Baseline: " + before.title() + " in " + baseline));
    out.println(Escape.terminal("Current:  " + after.title() + " in " + current));
    out.println();
    out.println(changes.table(shown).terminal());
    changes.notes().forEach(note -> out.println(Escape.terminal(note)));
    return ExitCode.OK;
  }
}
