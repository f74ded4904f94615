package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.executor.NodeQuestion;
import org.pulsebench.internal.executor.SlurmOptions;
import org.pulsebench.internal.files.Hardware;
import org.pulsebench.internal.plan.ProductVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "doctor",
    description =
        "Say what this machine can do, and how to mend what it lacks. It uses no network.",
    footer = {
      "%nExample:",
      "  pulsebench doctor",
      "  pulsebench doctor --executor slurm --slurm-partition gpu --slurm-gpus 1"
    })
final class DoctorCommand implements Callable<Integer> {
  private static final String HEADING = "PulseBench ";

  @Spec private CommandSpec spec;
  @Mixin private ExecutorOptions executor;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    Optional<SlurmOptions> slurm = executor.slurm();
    if (slurm.isPresent()) {
      out.print("On a node: " + askNode(slurm.get()));
      return ExitCode.OK;
    }
    Map<String, String> hardware = Hardware.describe();
    out.printf(
        "%s%s on Java %s; %s, %s cores, %s%n",
        HEADING,
        ProductVersion.version(),
        Runtime.version(),
        hardware.get("cpu"),
        hardware.get("cores"),
        hardware.get("os"));
    MachineChecks.run(executor.cache())
        .forEach(
            found ->
                out.printf(
                    "%-4s %-12s %s%n", found.ok() ? "ok" : "no", found.check(), found.detail()));
    return ExitCode.OK;
  }

  private String askNode(SlurmOptions slurm) throws InterruptedException {
    Cache cache = executor.cache();
    String answer =
        NodeQuestion.ask(
            slurm,
            cache,
            ProgressLines.on(spec.commandLine().getErr()),
            Main.class,
            List.of("doctor", "--cache", cache.root().toString()));
    if (!answer.contains(HEADING)) {
      throw new SetupException(
          "the node cannot start PulseBench; it must see Java and PulseBench under the same paths as this machine. It said: "
              + answer.strip());
    }
    return answer;
  }
}
