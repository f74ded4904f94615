package org.pulsebench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.rig.host.Channel;
import org.pulsebench.internal.rig.sim.BoardSimulator;
import org.pulsebench.internal.rig.sim.Fault;
import org.pulsebench.internal.rig.sim.SensorWave;
import org.pulsebench.internal.rig.sim.Toolchain;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Start the simulated board, print its port, and run until Ctrl-C.",
    sortOptions = false,
    footer = "%nExample:%n  pulsebench rig simulate --bpm 64 --fault unplug:wrist@5+2")
final class RigSimulateCommand implements Callable<Integer> {
  private static final double USUAL_BPM = 72;
  private static final double MAX_CLOCK_ERROR_PERCENT = 10;

  @CommandLine.Spec CommandSpec spec;

  @Option(
      names = "--firmware",
      paramLabel = "FILE.elf",
      description = "Firmware to run instead of ours.")
  @Nullable Path firmware;

  @Option(
      names = "--bpm",
      paramLabel = "N",
      description = "Rate of the synthetic pulse. Default: 72.")
  @Nullable Double bpm;

  @Option(
      names = "--wave",
      paramLabel = "FILE",
      description = "Play this recorded pulse wave to both sensors instead.")
  @Nullable Path wave;

  @Option(
      names = "--wave-hz",
      paramLabel = "N",
      description = "Its rate, if it has no time column.")
  @Nullable Double waveHz;

  @Option(
      names = "--replay",
      paramLabel = "CHANNEL=FILE",
      description = "Have palm or wrist give these raw counts unchanged, one a sample.")
  Map<Channel, Path> replays = new EnumMap<>(Channel.class);

  @Option(
      names = "--clock-error",
      paramLabel = "CHANNEL=PERCENT",
      description = "How fast a sensor's oscillator runs. Default: palm=1.5 and wrist=-1.5.")
  Map<Channel, Double> clockErrorsPercent = new EnumMap<>(Channel.class);

  @Option(
      names = "--fault",
      paramLabel = "FAULT",
      description =
          "KIND[:CHANNEL]@START[+SECONDS], counted from when the port is opened. Kinds: unplug,"
              + " brown-out, stuck-sda, stall, hang, reset, noise, baud.")
  List<String> faults = new ArrayList<>();

  @Option(
      names = "--tcp",
      paramLabel = "PORT",
      arity = "0..1",
      fallbackValue = "0",
      description = "Listen on loopback TCP, not on a pseudo-terminal. Default port: any free one.")
  @Nullable Integer tcpPort;

  @Option(names = "--fast", description = "Run as fast as the host reads, not in real time.")
  boolean fast;

  @Override
  public Integer call() {
    if (tcpPort != null) {
      RigCommand.requireWithin("--tcp", tcpPort, 0, 0xFFFF);
    }
    BoardSimulator.BoardSetup scene =
        new BoardSimulator.BoardSetup(
            waves(),
            clockErrors(),
            faults.stream().map(Fault::parse).toList(),
            tcpPort == null ? OptionalInt.empty() : OptionalInt.of(tcpPort),
            fast);
    Path elf = RigCommand.firmware(firmware);
    try (BoardSimulator simulator = new BoardSimulator(new Toolchain().board(), elf, scene)) {
      spec.commandLine().getOut().println(simulator.port());
      spec.commandLine()
          .getErr()
          .println(
              "The simulated board runs until Ctrl-C. Try: pulsebench rig capture --port "
                  + simulator.port()
                  + " --live");
      simulator.await();
    }
    return ExitCode.OK;
  }

  private Map<Channel, SensorWave> waves() {
    SensorWave pulse = pulse();
    Map<Channel, SensorWave> waves =
        new EnumMap<>(Map.of(Channel.PALM, pulse, Channel.WRIST, pulse));
    replays.forEach((channel, file) -> waves.put(channel, SensorWave.replay(file)));
    return waves;
  }

  private SensorWave pulse() {
    if (wave == null) {
      if (waveHz != null) {
        throw new InputException("--wave-hz is the rate of the file given with --wave");
      }
      double rate = Objects.requireNonNullElse(bpm, USUAL_BPM);
      RigCommand.requireWithin("--bpm", rate, 20, 300);
      return SensorWave.synthetic(rate);
    }
    if (bpm != null) {
      throw new InputException("--bpm and --wave both set the pulse: give one of them");
    }
    if (waveHz == null) {
      return SensorWave.recorded(wave, OptionalDouble.empty());
    }
    RigCommand.requireWithin("--wave-hz", waveHz, 1, 20_000);
    return SensorWave.recorded(wave, OptionalDouble.of(waveHz));
  }

  private Map<Channel, Double> clockErrors() {
    Map<Channel, Double> errors = new EnumMap<>(BoardSimulator.WORST_CLOCK_ERRORS);
    clockErrorsPercent.forEach(
        (channel, percent) -> {
          RigCommand.requireWithin(
              "--clock-error", percent, -MAX_CLOCK_ERROR_PERCENT, MAX_CLOCK_ERROR_PERCENT);
          errors.put(channel, percent / 100);
        });
    return errors;
  }
}
