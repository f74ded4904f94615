package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.runs.Leaks;
import org.pulsebench.internal.runs.MethodWarnings;
import org.pulsebench.internal.spec.Spec;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Lists all of a spec's problems at once.",
    footer = {"", "Example:", "  pulsebench validate experiments/quickstart.yaml"})
final class ValidateCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;

  @Parameters(paramLabel = "SPEC", description = "The YAML spec.")
  private Path spec;

  @Mixin private SetOption set;

  @Option(
      names = "--no-data",
      description = "Checks the spec alone, on a machine without its datasets.")
  private boolean noData;

  @Option(names = "--print", description = "Prints the spec with every default filled in.")
  private boolean print;

  @Override
  public Integer call() {
    PrintWriter stderr = command.commandLine().getErr();
    Experiment experiment = noData ? null : set.load(spec, stderr);
    Spec checked = experiment != null ? experiment.spec() : set.loadWithoutData(spec, stderr);
    checked.checkModels();
    if (experiment != null) {
      Stream.concat(
              Leaks.ofModelFiles(experiment).warnings().stream(),
              MethodWarnings.of(experiment).stream())
          .forEach(warning -> stderr.println("warning: " + warning));
    }
    String data =
        experiment == null
            ? "datasets not checked"
            : count(experiment.inventory().items(), "recording")
                + ", "
                + count(experiment.folds(), "fold");
    command
        .commandLine()
        .getOut()
        .println(
            print
                ? checked.toYaml().stripTrailing()
                : spec
                    + " is valid: "
                    + count(checked.methods(), "method")
                    + ", "
                    + count(checked.seeds(), "seed")
                    + ", "
                    + data);
    return ExitCode.OK;
  }

  private static String count(List<?> things, String noun) {
    return things.size() + " " + noun + (things.size() == 1 ? "" : "s");
  }
}
