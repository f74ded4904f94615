package org.pulsebench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pulsebench.internal.plan.Experiment;
import picocli.CommandLine.Option;

/** The option that overrides a spec's keys. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides a dotted key of the spec with a YAML value. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  List<String> assignments() {
    return assignments;
  }

  Experiment load(Path spec) {
    return Experiment.load(spec, assignments, System.getenv());
  }
}
