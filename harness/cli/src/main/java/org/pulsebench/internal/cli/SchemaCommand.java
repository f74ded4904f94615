package org.pulsebench.internal.cli;

import java.util.concurrent.Callable;
import org.pulsebench.internal.spec.SpecSchema;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    name = "schema",
    description = "Prints the spec's JSON Schema, with the installed plug-ins.",
    footer = {"", "Example:", "  pulsebench schema > spec.schema.json"})
final class SchemaCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;

  @Override
  public Integer call() {
    command.commandLine().getOut().print(SpecSchema.json());
    return ExitCode.OK;
  }
}
