package org.pulsebench.internal.rig.conformance;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.rig.host.Link;
import org.pulsebench.internal.rig.sim.LockstepBoard;

/** The conformance suite for any firmware that speaks the wire protocol. */
public final class Conformance {
  public static final int MIN_SECONDS = 2;

  /** The simulated sensors' pattern repeats after 21 minutes. */
  public static final int MAX_SECONDS = 1200;

  private final Verdicts verdicts;
  private final double seconds;
  private @Nullable SteadyRun steady;
  private @Nullable Take take;

  private Conformance(double seconds, Consumer<Check> progress) {
    this.seconds = seconds;
    this.verdicts = new Verdicts(progress);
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
  public static List<Check> onDevice(Link link, double seconds, Consumer<Check> progress) {
    return new Conformance(seconds, progress).onLink(link);
  }

  private List<Check> onBoards(Supplier<LockstepBoard> boards) {
    Boards fresh = new Boards(boards);
    verdicts.check(Topic.IDENTIFY, fresh.run(DeviceChecks::identify));
    verdicts.check(Topic.COMMANDS, fresh.run(DeviceChecks::commands), Topic.IDENTIFY);
    verdicts.check(Topic.STREAM, fresh.run(this::runSteadily), Topic.IDENTIFY);
    checkSteadyRun();
    checkFault(fresh, Topic.MISSING_SENSOR, FaultChecks::missingSensor);
    checkFault(fresh, Topic.UNPLUGGED_SENSOR, FaultChecks::unpluggedSensor);
    checkFault(fresh, Topic.BROKEN_TRANSFER, FaultChecks::brokenTransfer);
    checkFault(fresh, Topic.STUCK_BUS, FaultChecks::stuckBus);
    checkFault(fresh, Topic.OVERFLOW, FaultChecks::overflow);
    checkFault(fresh, Topic.BROWN_OUT, FaultChecks::brownOut);
    checkFault(fresh, Topic.RESET_ON_OPEN, FaultChecks::resetOnOpen);
    checkFault(fresh, Topic.WATCHDOG, FaultChecks::watchdog);
    checkFault(fresh, Topic.LINE_NOISE, FaultChecks::lineNoise);
    checkFault(fresh, Topic.WRONG_BAUD, FaultChecks::wrongBaud);
    return verdicts.checks();
  }

  private void checkSteadyRun() {
    Supplier<SteadyRun> run = () -> requireNonNull(steady);
    // An uncleared PWR_RDY is a likely reason for a silent sensor, so it is looked at either way.
    Topic ran = steady == null ? Topic.STREAM : Topic.IDENTIFY;
    verdicts.check(Topic.POWER_READY, () -> run.get().powerReadyCleared(), ran);
    verdicts.check(Topic.SET_UP, () -> run.get().setUp(), ran);
    verdicts.check(Topic.BUS_SPEED, () -> run.get().busSpeed(), ran);
    verdicts.check(Topic.RATE, () -> DeviceChecks.rate(run.get().take()), Topic.STREAM);
    verdicts.check(Topic.CHANNEL_ORDER, () -> run.get().channelOrder(), Topic.STREAM);
    verdicts.check(Topic.VALUES, () -> run.get().values(), Topic.CHANNEL_ORDER);
    verdicts.check(Topic.CONTINUITY, () -> run.get().continuity(), Topic.RATE, Topic.VALUES);
    verdicts.check(Topic.TIMESTAMPS, () -> run.get().timestamps(), Topic.POWER_READY, Topic.VALUES);
  }

  private void checkFault(Boards fresh, Topic topic, Function<FaultChecks, String> check) {
    verdicts.check(
        topic,
        fresh.run(board -> check.apply(new FaultChecks(board))),
        Topic.CONTINUITY,
        Topic.TIMESTAMPS);
  }

  private String runSteadily(LockstepBoard board) {
    steady = new SteadyRun(board, seconds);
    return DeviceChecks.bothStream(steady.take());
  }

  private List<Check> onLink(Link link) {
    Supplier<Take> run = () -> requireNonNull(take);
    verdicts.check(Topic.IDENTIFY, () -> DeviceChecks.identify(link));
    verdicts.check(Topic.COMMANDS, () -> DeviceChecks.commands(link), Topic.IDENTIFY);
    verdicts.check(Topic.STREAM, () -> record(link), Topic.IDENTIFY);
    verdicts.check(Topic.RATE, () -> DeviceChecks.rate(run.get()), Topic.STREAM);
    verdicts.check(Topic.VALUES, () -> DeviceChecks.plausibleValues(run.get()), Topic.STREAM);
    verdicts.check(Topic.CONTINUITY, () -> DeviceChecks.nothingLost(run.get()), Topic.STREAM);
    verdicts.check(Topic.TIMESTAMPS, () -> DeviceChecks.evenTimestamps(run.get()), Topic.STREAM);
    return verdicts.skipTheRest("needs the simulated board");
  }

  private String record(Link link) {
    take = new Take(link, Take.SETTINGS);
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
