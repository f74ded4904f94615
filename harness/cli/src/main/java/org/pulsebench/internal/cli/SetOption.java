package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.spec.PartialSpec;
import org.pulsebench.internal.spec.Spec;
import org.pulsebench.internal.spec.SpecReader;
import picocli.CommandLine.Option;

/** The option that overrides a spec's keys. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides a dotted key of the spec with a YAML value. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  Experiment load(Path spec, PrintWriter stderr) {
    Experiment experiment = Experiment.load(spec, assignments, System.getenv());
    warn(experiment.specWarnings(), stderr);
    return experiment;
  }

  Spec loadWithoutData(Path file, PrintWriter stderr) {
    PartialSpec draft = SpecReader.read(file, assignments, System.getenv(), false);
    Spec spec = draft.accept();
    warn(draft.problems().warnings(), stderr);
    return spec;
  }

  private static void warn(List<String> warnings, PrintWriter stderr) {
    warnings.forEach(warning -> stderr.println("warning: " + warning));
  }
}
