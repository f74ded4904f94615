package org.pulsebench.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.spec.SpecSchema;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Writes a commented starter spec, and its schema for editors.",
    footer = {"", "Example:", "  pulsebench init study && pulsebench run study/pulsebench.yaml"})
final class InitCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder. The default is the current one.")
  private Path folder = Path.of("");

  @Override
  public Integer call() {
    Path spec = folder.resolve("pulsebench.yaml");
    if (Files.exists(spec, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(spec, "already exists, and is left as it is");
    }
    AtomicFile.write(
        spec,
        out -> {
          try (InputStream starter =
              requireNonNull(InitCommand.class.getResourceAsStream("starter.yaml"))) {
            starter.transferTo(out);
          }
        });
    Path schema = folder.resolve("spec.schema.json");
    if (!Files.exists(schema, LinkOption.NOFOLLOW_LINKS)) {
      AtomicFile.write(schema, SpecSchema.json());
    }
    command.commandLine().getOut().println("Wrote " + spec + ". Try: pulsebench run " + spec);
    return ExitCode.OK;
  }
}
