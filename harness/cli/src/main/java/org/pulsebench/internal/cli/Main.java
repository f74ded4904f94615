package org.pulsebench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.executor.PluginJars;
import org.pulsebench.internal.plan.ProductVersion;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
    name = "pulsebench",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    description = "Fair, reproducible benchmarks of remote photoplethysmography.")
public final class Main {
  private static final String PLUGINS = "PULSEBENCH_PLUGINS";

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = commandLine(args.length == 0 ? "" : args[0]);
    // A path or a name may start with @, which picocli would take for a file of arguments.
    line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    line.setParameterExceptionHandler(Main::usageError)
        .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try {
      loadPlugins();
      return line.execute(args);
    } catch (InputException e) {
      return explain(e, err);
    } catch (OutOfMemoryError e) {
      err.println("error: out of memory; give Java a larger heap, as with JAVA_OPTS=-Xmx8g");
      return ExitCode.INCOMPLETE;
    } finally {
      Thread.currentThread().setContextClassLoader(original);
      out.flush();
      err.flush();
    }
  }

  /** Holds only the named command if there is one, since building them all slows every start. */
  static CommandLine commandLine(String wanted) {
    List<Class<?>> commands =
        List.of(
            RunCommand.class,
            ValidateCommand.class,
            InitCommand.class,
            ListCommand.class,
            InspectCommand.class,
            EstimateCommand.class,
            SynthCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            GateCommand.class,
            ReproduceCommand.class,
            ProfileCommand.class,
            RigCommand.class,
            DoctorCommand.class,
            CacheCommand.class,
            AssetsCommand.class,
            SchemaCommand.class,
            CompletionCommand.class);
    List<Class<?>> named =
        commands.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(wanted))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? commands : named).forEach(line::addSubcommand);
    // Set last, so that commands do not inherit it.
    line.getCommandSpec()
        .usageMessage()
        .footer(
            "",
            "Example:",
            "  pulsebench run experiments/quickstart.yaml",
            "",
            "Exit codes: 0 success; 1 a gate, reproduction or rig check failed; 2 bad input",
            "or usage; 3 the run is incomplete.");
    return line;
  }

  private static void loadPlugins() {
    String places =
        System.getProperty(
            "pulsebench.plugins", Objects.requireNonNullElse(System.getenv(PLUGINS), ""));
    if (!places.isBlank()) {
      Thread.currentThread()
          .setContextClassLoader(
              PluginJars.loader(
                  Stream.of(places.split(File.pathSeparator, -1))
                      .filter(place -> !place.isBlank())
                      .map(Path::of)
                      .toList()));
    }
  }

  private static int usageError(CommandLine.ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    command.getErr().println("error: " + failure.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(failure, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  private static int explain(Exception failure, PrintWriter err) {
    if (failure instanceof InputException
        || failure instanceof SetupException
        || failure instanceof UncheckedIOException
        || failure instanceof InvalidPathException) {
      err.println("error: " + failure.getMessage());
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof InterruptedException) {
      err.println("error: interrupted");
    } else {
      // Not 1, which a pipeline would read as a verdict.
      err.println("error: an unexpected fault, which is a bug in PulseBench or a plug-in:");
      failure.printStackTrace(err);
    }
    return ExitCode.INCOMPLETE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "pulsebench " + ProductVersion.version(),
        "commit " + ProductVersion.commit() + ", Java " + Runtime.version()
      };
    }
  }
}
