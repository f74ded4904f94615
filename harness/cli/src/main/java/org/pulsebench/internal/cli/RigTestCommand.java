package org.pulsebench.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.pipeline.AllureResults;
import org.pulsebench.internal.pipeline.JunitXml;
import org.pulsebench.internal.rig.conformance.Conformance;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.sim.Toolchain;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    name = "test",
    description = "Run the conformance suite on the simulated board, or part of it on a device.",
    footer = {
      "%nExamples:",
      "  pulsebench rig test --firmware build/mine.elf --seconds 10",
      "  pulsebench rig test --port /dev/ttyUSB0"
    })
final class RigTestCommand implements Callable<Integer> {
  private static final int SIMULATED_SECONDS = 600;
  private static final int DEVICE_SECONDS = 10;

  @CommandLine.Spec CommandSpec spec;

  @Option(
      names = "--firmware",
      paramLabel = "FILE.elf",
      description = "Firmware to test instead of ours.")
  @Nullable Path firmware;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "Test the device on this serial port or tcp://HOST:PORT.")
  @Nullable String port;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description =
          "Length of the run without faults. Default: "
              + SIMULATED_SECONDS
              + " simulated, "
              + DEVICE_SECONDS
              + " on a device.")
  @Nullable Double seconds;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where junit.xml and allure-results go. Default: ${DEFAULT-VALUE}.")
  Path out = Path.of("runs", "rig-test");

  @Override
  public Integer call() {
    if (firmware != null && port != null) {
      throw new InputException(
          "--firmware is for the simulated board, and --port tests what a device runs: give one of them");
    }
    double length =
        Objects.requireNonNullElse(
            seconds, (double) (port == null ? SIMULATED_SECONDS : DEVICE_SECONDS));
    RigCommand.requireWithin("--seconds", length, Conformance.MIN_SECONDS, Conformance.MAX_SECONDS);
    List<Check> checks = port == null ? onSimulator(length) : onDevice(port, length);
    JunitXml.write(out.resolve("junit.xml"), "rig", checks);
    AllureResults.write(out.resolve("allure-results"), checks);
    spec.commandLine()
        .getOut()
        .printf(
            Locale.ROOT,
            "%n%d passed, %d failed, %d skipped. JUnit XML and Allure results are in %s%n",
            count(checks, Check.Status.PASSED),
            count(checks, Check.Status.FAILED),
            count(checks, Check.Status.SKIPPED),
            out);
    return checks.stream().anyMatch(Check::failed) ? ExitCode.CHECK_FAILED : ExitCode.OK;
  }

  private List<Check> onSimulator(double length) {
    Path elf = RigCommand.firmware(firmware);
    Path board = new Toolchain().board();
    spec.commandLine()
        .getErr()
        .println(
            "Testing "
                + (firmware == null ? "our firmware" : firmware)
                + " on the simulated board");
    return Conformance.simulated(board, elf, length, this::print);
  }

  private List<Check> onDevice(String name, double length) {
    try (BoardLink link = BoardLink.open(name)) {
      spec.commandLine().getErr().println("Testing the device on " + name);
      return Conformance.onDevice(link, length, this::print);
    }
  }

  private void print(Check check) {
    String verdict =
        switch (check.status()) {
          case PASSED -> "pass";
          case FAILED -> "FAIL";
          case SKIPPED -> "skip";
        };
    spec.commandLine()
        .getOut()
        .printf(Locale.ROOT, "%s  %-20s %s%n", verdict, check.name(), check.detail());
  }

  private static long count(List<Check> checks, Check.Status status) {
    return checks.stream().filter(check -> check.status() == status).count();
  }
}
