package org.pulsebench.internal.rig.conformance;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.sim.LockstepBoard;

/** The conformance suite for any firmware that speaks the wire protocol. */
public final class Conformance {
  public static final int MIN_SECONDS = 2;

  /** The simulated sensors' pattern repeats after 21 minutes. */
  public static final int MAX_SECONDS = 1200;

  private final CheckCollector verdicts;
  private final double seconds;
  private @Nullable SteadyRun steady;
  private @Nullable AcquiredSamples take;

  private Conformance(double seconds, Consumer<Check> progress) {
    this.seconds = seconds;
    this.verdicts = new CheckCollector(progress);
  }

  /**
   * Runs every check on the simulated board.
   *
   * @param seconds of the run without faults, in simulated time
   */
  public static List<Check> simulated(
      Path board, Path firmware, double seconds, Consumer<Check> progress) {
    return new Conformance(seconds, progress).onBoards(() -> new LockstepBoard(board, firmware));
  }

  /** Runs the checks that need neither faults nor a view of the sensors. */
  public static List<Check> onDevice(BoardLink link, double seconds, Consumer<Check> progress) {
    return new Conformance(seconds, progress).onLink(link);
  }

  private List<Check> onBoards(Supplier<LockstepBoard> boards) {
    Boards fresh = new Boards(boards);
    verdicts.check(ConformanceCheck.IDENTIFY, fresh.run(DeviceChecks::identify));
    verdicts.check(
        ConformanceCheck.COMMANDS, fresh.run(DeviceChecks::commands), ConformanceCheck.IDENTIFY);
    verdicts.check(
        ConformanceCheck.STREAM, fresh.run(this::runSteadily), ConformanceCheck.IDENTIFY);
    checkSteadyRun();
    checkFault(fresh, ConformanceCheck.MISSING_SENSOR, FaultChecks::missingSensor);
    checkFault(fresh, ConformanceCheck.UNPLUGGED_SENSOR, FaultChecks::unpluggedSensor);
    checkFault(fresh, ConformanceCheck.BROKEN_TRANSFER, FaultChecks::brokenTransfer);
    checkFault(fresh, ConformanceCheck.STUCK_BUS, FaultChecks::stuckBus);
    checkFault(fresh, ConformanceCheck.OVERFLOW, FaultChecks::overflow);
    checkFault(fresh, ConformanceCheck.BROWN_OUT, FaultChecks::brownOut);
    checkFault(fresh, ConformanceCheck.RESET_ON_OPEN, FaultChecks::resetOnOpen);
    checkFault(fresh, ConformanceCheck.WATCHDOG, FaultChecks::watchdog);
    checkFault(fresh, ConformanceCheck.LINE_NOISE, FaultChecks::lineNoise);
    checkFault(fresh, ConformanceCheck.WRONG_BAUD, FaultChecks::wrongBaud);
    return verdicts.checks();
  }

  private void checkSteadyRun() {
    Supplier<SteadyRun> run = () -> requireNonNull(steady);
    // An uncleared PWR_RDY is a likely reason for a silent sensor, so it is looked at either way.
    ConformanceCheck ran = steady == null ? ConformanceCheck.STREAM : ConformanceCheck.IDENTIFY;
    verdicts.check(ConformanceCheck.POWER_READY, () -> run.get().powerReadyCleared(), ran);
    verdicts.check(ConformanceCheck.SET_UP, () -> run.get().setUp(), ran);
    verdicts.check(ConformanceCheck.BUS_SPEED, () -> run.get().busSpeed(), ran);
    verdicts.check(
        ConformanceCheck.RATE, () -> DeviceChecks.rate(run.get().take()), ConformanceCheck.STREAM);
    verdicts.check(
        ConformanceCheck.CHANNEL_ORDER, () -> run.get().channelOrder(), ConformanceCheck.STREAM);
    verdicts.check(
        ConformanceCheck.VALUES, () -> run.get().values(), ConformanceCheck.CHANNEL_ORDER);
    verdicts.check(
        ConformanceCheck.CONTINUITY,
        () -> run.get().continuity(),
        ConformanceCheck.RATE,
        ConformanceCheck.VALUES);
    verdicts.check(
        ConformanceCheck.TIMESTAMPS,
        () -> run.get().timestamps(),
        ConformanceCheck.POWER_READY,
        ConformanceCheck.VALUES);
  }

  private void checkFault(
      Boards fresh, ConformanceCheck topic, Function<FaultChecks, String> check) {
    verdicts.check(
        topic,
        fresh.run(board -> check.apply(new FaultChecks(board))),
        ConformanceCheck.CONTINUITY,
        ConformanceCheck.TIMESTAMPS);
  }

  private String runSteadily(LockstepBoard board) {
    steady = new SteadyRun(board, seconds);
    return DeviceChecks.bothStream(steady.take());
  }

  private List<Check> onLink(BoardLink link) {
    Supplier<AcquiredSamples> run = () -> requireNonNull(take);
    verdicts.check(ConformanceCheck.IDENTIFY, () -> DeviceChecks.identify(link));
    verdicts.check(
        ConformanceCheck.COMMANDS, () -> DeviceChecks.commands(link), ConformanceCheck.IDENTIFY);
    verdicts.check(ConformanceCheck.STREAM, () -> record(link), ConformanceCheck.IDENTIFY);
    verdicts.check(
        ConformanceCheck.RATE, () -> DeviceChecks.rate(run.get()), ConformanceCheck.STREAM);
    verdicts.check(
        ConformanceCheck.VALUES,
        () -> DeviceChecks.plausibleValues(run.get()),
        ConformanceCheck.STREAM);
    verdicts.check(
        ConformanceCheck.CONTINUITY,
        () -> DeviceChecks.nothingLost(run.get()),
        ConformanceCheck.STREAM);
    verdicts.check(
        ConformanceCheck.TIMESTAMPS,
        () -> DeviceChecks.evenTimestamps(run.get()),
        ConformanceCheck.STREAM);
    return verdicts.skipTheRest("needs the simulated board");
  }

  private String record(BoardLink link) {
    take = new AcquiredSamples(link, AcquiredSamples.SETTINGS);
    take.record(seconds);
    take.acquisition().stop();
    return DeviceChecks.bothStream(take);
  }

  /** Gives each check a board of its own, fresh from power-on. */
  private record Boards(Supplier<LockstepBoard> factory) {
    Supplier<String> run(Function<LockstepBoard, String> check) {
      return () -> {
        try (LockstepBoard board = factory.get()) {
          return check.apply(board);
        }
      };
    }
  }
}
