package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.runs.Reproduction;
import org.pulsebench.internal.runs.RunFolder;
import org.pulsebench.internal.store.RunFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Computes a run again, without the cache, and compares.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example, for a dataset that has moved:",
      "  pulsebench reproduce runs/ubfc --set datasets.ubfc.path=/data/UBFC"
    })
final class ReproduceCommand implements Callable<Integer> {
  private static final int SHOWN = 40;

  @CommandLine.Spec private CommandSpec command;

  @Parameters(paramLabel = "RUN", description = "A run folder. It is not changed.")
  private Path run;

  @Mixin private SetOption set;
  @Mixin private MachineOptions machine;

  @Override
  public Integer call() throws InterruptedException {
    // A folder that is no run is refused now, and not after hours of work.
    RunFiles.results(run);
    RunFiles.provenance(run);
    Experiment experiment = set.load(RunFolder.spec(run), command.commandLine().getErr());
    Reproduction reproduction =
        Reproduction.of(
            run, experiment, machine.machine(experiment, command.commandLine().getErr()));
    PrintWriter out = command.commandLine().getOut();
    if (reproduction.identical()) {
      out.println("Reproduced: the results are identical to those of " + run);
      list("Although these differ (stored -> now):", reproduction.causes(), out);
      return ExitCode.OK;
    }
    list("Not reproduced. These differ (stored -> now):", reproduction.figures(), out);
    list("What changed (stored -> now):", reproduction.causes(), out);
    list("The new run is incomplete:", reproduction.failures(), out);
    if (reproduction.causes().isEmpty()) {
      out.println("The inputs, versions and hardware are the same as recorded.");
    }
    return ExitCode.CHECK_FAILED;
  }

  private static void list(String title, List<String> lines, PrintWriter out) {
    if (!lines.isEmpty()) {
      out.println(title);
    }
    lines.stream().limit(SHOWN).forEach(line -> out.println("  " + line));
    if (lines.size() > SHOWN) {
      out.println("  and " + (lines.size() - SHOWN) + " more");
    }
  }
}
