package org.pulsebench.internal.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    name = "completion",
    description = "Prints a completion script for bash and zsh.",
    footer = {"", "Example:", "  source <(pulsebench completion)"})
final class CompletionCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;

  @Override
  public Integer call() {
    command.commandLine().getOut().print(AutoComplete.bash("pulsebench", Main.commandLine("")));
    return ExitCode.OK;
  }
}
