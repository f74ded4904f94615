package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
    name = "pulsebench",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    description = "Fair, reproducible benchmarks of remote photoplethysmography.")
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    for (String name :
        List.of(
            "Run",
            "Validate",
            "List",
            "Inspect",
            "Estimate",
            "Synth",
            "Report",
            "Compare",
            "Gate",
            "Profile",
            "Rig",
            "Assets")) {
      try {
        line.addSubcommand(Class.forName("org.pulsebench.internal.cli." + name + "Command"));
      } catch (ClassNotFoundException e) {
        continue;
      }
    }
    line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true);
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          if (!(failure instanceof InputException
              || failure instanceof SetupException
              || failure instanceof UncheckedIOException)) {
            throw failure;
          }
          err.println("error: " + failure.getMessage());
          return ExitCode.BAD_INPUT;
        });
    int code = line.execute(args);
    out.flush();
    err.flush();
    return code;
  }
}
