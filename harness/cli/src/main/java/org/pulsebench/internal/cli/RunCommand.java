package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.plan.CropSpace;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.runs.RunFolder;
import org.pulsebench.internal.runs.Runner;
import org.pulsebench.internal.runs.TaskPreview;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Trains, scores, reports and gates what a spec describes.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example:",
      "  pulsebench run experiments/quickstart.yaml --set 'seeds=[1, 2]' --out runs/two"
    })
final class RunCommand implements Callable<Integer> {
  private static final int SHOWN = 20;

  @CommandLine.Spec private CommandSpec command;

  @Parameters(paramLabel = "SPEC", description = "The YAML spec.")
  private Path spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run folder. The default is runs/<name>.")
  private @Nullable Path out;

  @Mixin private SetOption set;

  @Option(names = "--dry-run", description = "Lists each task, whether it is cached, and why not.")
  private boolean dryRun;

  @Option(names = "--force", description = "Computes cached tasks again.")
  private boolean force;

  @Mixin private MachineOptions machine;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter stdout = command.commandLine().getOut();
    PrintWriter stderr = command.commandLine().getErr();
    Experiment experiment = set.load(spec, stderr);
    Runner runner = new Runner(machine.machine(experiment, stderr));
    if (dryRun) {
      print(runner.preview(experiment, force), stdout);
      return ExitCode.OK;
    }
    Path folder = out != null ? out : Path.of("runs", RunFolder.fileName(experiment.spec().name()));
    Runner.Outcome outcome = runner.run(experiment, folder, force, RunViews::write);
    list("warning: ", outcome.warnings(), stderr);
    boolean passed = RunViews.print(folder, stdout);
    stdout.println();
    stdout.println("Report: " + folder.resolve("report.html"));
    list("incomplete: ", outcome.failures(), stderr);
    if (!outcome.results().complete()) {
      return ExitCode.INCOMPLETE;
    }
    return passed ? ExitCode.OK : ExitCode.CHECK_FAILED;
  }

  private static void list(String prefix, List<String> lines, PrintWriter stderr) {
    lines.stream().limit(SHOWN).forEach(line -> stderr.println(prefix + line));
    if (lines.size() > SHOWN) {
      stderr.println(prefix + (lines.size() - SHOWN) + " more, in results.json");
    }
  }

  private static void print(TaskPreview preview, PrintWriter stdout) {
    for (TaskPreview.Entry entry : preview.entries()) {
      stdout.println(
          entry.reason() == null
              ? "cached  " + entry.task()
              : "to do   " + entry.task() + "  (" + entry.reason() + ")");
    }
    CropSpace space = CropSpace.of(preview.plan());
    if (space.crops() > 0) {
      stdout.println(
          String.format(
              Locale.ROOT,
              "%d crops take about %.1f MB of disk in the cache%s",
              space.crops(),
              space.bytes() / 1e6,
              space.unknown() == 0 ? "" : ", without " + space.unknown() + " of unknown length"));
    }
    int pending = preview.pending().size();
    stdout.println(
        preview.entries().size()
            + " tasks: "
            + (preview.entries().size() - pending)
            + " cached, "
            + pending
            + " to do");
  }
}
