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
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.sim.BoardSetup;
import org.pulsebench.internal.rig.sim.BoardSimulator;
import org.pulsebench.internal.rig.sim.CameraSimulator;
import org.pulsebench.internal.rig.sim.Fault;
import org.pulsebench.internal.rig.sim.SensorWave;
import org.pulsebench.internal.rig.sim.Toolchain;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description =
        "Start the simulated board, and perhaps a camera, print their ports, and run until Ctrl-C.",
    sortOptions = false,
    footer =
        "%nExample:%n  pulsebench rig simulate --bpm 64 --fault unplug:wrist@5+2%n  pulsebench rig simulate --camera")
final class RigSimulateCommand implements Callable<Integer> {
  private static final double USUAL_BPM = 72;
  private static final double MAX_CLOCK_ERROR_PERCENT = 10;

  private static final double MAX_TIMEKEEPER_ERROR_PERCENT = 2;

  /** As bad as a ceramic resonator gets, and a camera that errs the other way. */
  private static final Map<Oscillator, Double> ERRORS_WITH_CAMERA_PERCENT =
      Map.of(Oscillator.BOARD, 0.5, Oscillator.CAMERA, -0.2);

  enum Oscillator {
    PALM,
    WRIST,
    BOARD,
    CAMERA
  }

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
  Map<SensorChannel, Path> replays = new EnumMap<>(SensorChannel.class);

  @Option(
      names = "--clock-error",
      paramLabel = "CLOCK=PERCENT",
      description =
          "How fast an oscillator runs. Default: palm=1.5 and wrist=-1.5; with a camera also board=0.5 and camera=-0.2.")
  Map<Oscillator, Double> clockErrorsPercent = new EnumMap<>(Oscillator.class);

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

  @CommandLine.Mixin RigSimulatedCamera camera;

  @Override
  public Integer call() {
    if (tcpPort != null) {
      RigCommand.requireWithin("--tcp", tcpPort, 0, 0xFFFF);
    }
    checkCamera();
    SensorWave pulse = pulse();
    BoardSetup setup =
        new BoardSetup(
            waves(pulse),
            sensorClockErrors(),
            timekeeperError(Oscillator.BOARD),
            faults.stream().map(Fault::parse).toList());
    // With a camera the pulse runs on, as a person's does, whenever the ports are opened.
    double epoch = BoardLink.hostSeconds();
    BoardSimulator.Service service =
        new BoardSimulator.Service(
            tcpPort == null ? OptionalInt.empty() : OptionalInt.of(tcpPort),
            fast,
            camera.wanted ? OptionalDouble.of(epoch) : OptionalDouble.empty());
    try (CameraSimulator video =
            camera.wanted
                ? camera.start(
                    timekeeperError(Oscillator.CAMERA), now -> pulse.volumeAt(now - epoch))
                : null;
        BoardSimulator board = startBoard(setup, service)) {
      // One write, so that a script that has seen the first line finds the second.
      String lines = board.port() + (video == null ? "" : System.lineSeparator() + video.address());
      spec.commandLine().getOut().println(lines);
      spec.commandLine()
          .getErr()
          .println(
              "The simulated board runs until Ctrl-C. Try: pulsebench rig capture --port "
                  + board.port()
                  + (video == null ? "" : " --camera " + video.address())
                  + " --live");
      board.await();
    }
    return ExitCode.OK;
  }

  private BoardSimulator startBoard(BoardSetup setup, BoardSimulator.Service service) {
    Path elf = RigCommand.firmware(firmware);
    return new BoardSimulator(new Toolchain().board(), elf, setup, service);
  }

  private void checkCamera() {
    if (camera.wanted && fast) {
      throw new InputException("--camera keeps to real time, so it cannot go with --fast");
    }
    if (camera.wanted && !replays.isEmpty()) {
      throw new InputException("--replay has no times that --camera could follow; use --wave");
    }
    boolean tuned =
        clockErrorsPercent.containsKey(Oscillator.CAMERA)
            || spec.commandLine().getParseResult().matchedOptions().stream()
                .anyMatch(option -> option.longestName().startsWith("--camera-"));
    if (tuned && !camera.wanted) {
      throw new InputException("the camera's options need --camera");
    }
  }

  private Map<SensorChannel, SensorWave> waves(SensorWave pulse) {
    Map<SensorChannel, SensorWave> waves =
        new EnumMap<>(Map.of(SensorChannel.PALM, pulse, SensorChannel.WRIST, pulse));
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

  private Map<SensorChannel, Double> sensorClockErrors() {
    Map<SensorChannel, Double> errors = new EnumMap<>(BoardSetup.WORST_CLOCK_ERRORS);
    errors.replaceAll(
        (channel, worst) ->
            clockError(Oscillator.valueOf(channel.name()), 100 * worst, MAX_CLOCK_ERROR_PERCENT));
    return errors;
  }

  private double timekeeperError(Oscillator clock) {
    double usual = camera.wanted ? ERRORS_WITH_CAMERA_PERCENT.getOrDefault(clock, 0.0) : 0;
    return clockError(clock, usual, MAX_TIMEKEEPER_ERROR_PERCENT);
  }

  private double clockError(Oscillator clock, double usualPercent, double mostPercent) {
    double percent = clockErrorsPercent.getOrDefault(clock, usualPercent);
    RigCommand.requireWithin("--clock-error", percent, -mostPercent, mostPercent);
    return percent / 100;
  }
}
