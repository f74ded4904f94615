package org.pulsebench.internal.rig.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pulsebench.internal.rig.conformance.CheckCollector.eachChannel;
import static org.pulsebench.internal.rig.conformance.CheckCollector.figure;
import static org.pulsebench.internal.rig.conformance.CheckCollector.require;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.rig.sim.Fault;
import org.pulsebench.internal.rig.sim.Fault.FaultKind;
import org.pulsebench.internal.rig.sim.LockstepBoard;
import org.pulsebench.internal.rig.sim.LockstepBoard.Injected;

/**
 * Each check injects one fault into a fresh board. Whatever the fault, no wrong value may arrive,
 * every gap must be marked, and the stream must be whole again soon after.
 */
final class FaultChecks {
  private static final double RECOVERY_SECONDS = 2;

  /** Enough for a watchdog that is set to 2 s. */
  private static final double WATCHDOG_SECONDS = 2.5;

  private static final double WATCH_SECONDS = 1;

  private final LockstepBoard board;

  FaultChecks(LockstepBoard board) {
    this.board = board;
  }

  String missingSensor() {
    Fault fault = new Fault(FaultKind.UNPLUG, Set.of(SensorChannel.PALM), 0, Fault.FOREVER);
    board.inject(fault);
    AcquiredSamples take = new AcquiredSamples(board, AcquiredSamples.SETTINGS);
    double due = board.seconds() + SteadyRun.START_UP_SECONDS;
    take.record(SteadyRun.START_UP_SECONDS + WATCH_SECONDS);
    requireReportedMissing(take, SensorChannel.PALM);
    SampleComparison audit = new SampleComparison(take, board);
    audit.requireTrueValues(SensorChannel.PALM);
    audit.requireCompleteFrom(SensorChannel.WRIST, due);
    return "reported missing, and the other sensor streams";
  }

  String unpluggedSensor() {
    AcquiredSamples take = warmUp();
    Fault fault = strike(FaultKind.UNPLUG, Set.of(SensorChannel.WRIST), 1.5);
    take.record(1.3);
    requireReportedMissing(take, SensorChannel.WRIST);
    return "reported missing; " + sensorRecovers(take, fault);
  }

  /** Pulls the plug at each moment of the transfer that follows a sample. */
  String brokenTransfer() {
    AcquiredSamples take = warmUp();
    int attempts = 24;
    for (int attempt = 0; attempt < attempts; attempt++) {
      List<Injected> palm =
          board.injected().stream().filter(each -> each.channel() == SensorChannel.PALM).toList();
      double latest = palm.get(palm.size() - 1).seconds();
      double period = latest - palm.get(palm.size() - 2).seconds();
      double start = latest + 2 * period + attempt * 50e-6;
      board.inject(new Fault(FaultKind.UNPLUG, Set.of(SensorChannel.PALM), start, 0.02));
      take.record(0.04);
      awaitSamples(take, SensorChannel.PALM, start + RECOVERY_SECONDS);
    }
    SampleComparison audit = new SampleComparison(take, board);
    audit.requireTrueValues(SensorChannel.PALM);
    audit.requireGapsMarked(SensorChannel.PALM);
    return "no wrong value from " + attempts + " transfers cut at different moments";
  }

  /** Both lines stick: with one, the other sensor's traffic on the shared clock would free it. */
  String stuckBus() {
    AcquiredSamples take = warmUp();
    return sensorRecovers(take, strike(FaultKind.STUCK_SDA, Fault.BOTH, 0.3));
  }

  String brownOut() {
    AcquiredSamples take = warmUp();
    return sensorRecovers(take, strike(FaultKind.BROWN_OUT, Set.of(SensorChannel.PALM), 0));
  }

  /**
   * The stall is short enough for the sensor's counter, which stops at 31. That counter can miss
   * one sample, dropped while it is being read.
   */
  String overflow() {
    AcquiredSamples take = warmUp();
    SampleComparison audit = recover(take, strike(FaultKind.STALL, Fault.BOTH, 0.5).endSeconds());
    audit.requireTrueTimes(true);
    return eachChannel(
        channel -> {
          long reported = take.tally(channel).overflowed();
          int missing = audit.missing(channel);
          require(
              reported == missing || (reported == missing - 1 && reported > 0),
              () -> channel + " lost " + missing + " samples in a stall, and reported " + reported);
          return missing + " lost and " + reported + " reported";
        });
  }

  String resetOnOpen() {
    board.inject(new Fault(FaultKind.RESET, Fault.BOTH, 0, 3));
    AcquiredSamples take = new AcquiredSamples(board, AcquiredSamples.SETTINGS);
    double started = board.seconds();
    recover(take, started);
    return "started " + figure(started - 3, 2) + " s after a reset of 3 s";
  }

  String watchdog() {
    AcquiredSamples take = warmUp();
    Fault fault = strike(FaultKind.HANG, Fault.BOTH, 0);
    take.record(WATCHDOG_SECONDS);
    require(
        take.acquisition().resets() > 0,
        () -> "the main loop hung, and no reset came in " + WATCHDOG_SECONDS + " s");
    recover(take, fault.startSeconds() + WATCHDOG_SECONDS);
    return "reset after a hang; " + longestGap(take, SensorChannel.PALM);
  }

  String lineNoise() {
    String losses = lossesAreCounted(FaultKind.NOISE, 5);
    return board.wires().bytesDropped()
        + " bytes dropped, "
        + board.wires().bytesFlipped()
        + " flipped: "
        + losses;
  }

  String wrongBaud() {
    return lossesAreCounted(FaultKind.BAUD, 1);
  }

  private String lossesAreCounted(FaultKind kind, double seconds) {
    AcquiredSamples take = warmUp();
    Fault fault = strike(kind, Fault.BOTH, seconds);
    // Noise must reach the firmware's receiver too.
    while (board.seconds() < fault.endSeconds() - 0.2) {
      board.write("not a command\0".getBytes(UTF_8));
      take.record(0.1);
    }
    SampleComparison audit = recover(take, fault.endSeconds());
    audit.requireTrueTimes(true);
    return eachChannel(
        channel -> {
          long counted = take.tally(channel).lostOnLine();
          int missing = audit.missing(channel);
          require(
              counted == missing,
              () ->
                  channel
                      + " lost "
                      + missing
                      + " samples, and its sequence numbers show "
                      + counted);
          return missing + " lost and counted";
        });
  }

  private AcquiredSamples warmUp() {
    AcquiredSamples take = new AcquiredSamples(board, AcquiredSamples.SETTINGS);
    take.record(SteadyRun.START_UP_SECONDS + 0.2);
    return take;
  }

  private Fault strike(FaultKind kind, Set<SensorChannel> channels, double seconds) {
    Fault fault = new Fault(kind, channels, board.seconds(), seconds);
    board.inject(fault);
    return fault;
  }

  private SampleComparison recover(AcquiredSamples take, double faultEndSeconds) {
    double due = faultEndSeconds + RECOVERY_SECONDS;
    take.record(due + WATCH_SECONDS - board.seconds());
    SampleComparison audit = new SampleComparison(take, board);
    for (SensorChannel channel : SensorChannel.values()) {
      audit.requireTrueValues(channel);
      audit.requireCompleteFrom(channel, due);
      audit.requireGapsMarked(channel);
    }
    return audit;
  }

  private String sensorRecovers(AcquiredSamples take, Fault fault) {
    SampleComparison audit = recover(take, fault.endSeconds());
    audit.requireTrueTimes(true);
    for (SensorChannel channel : SensorChannel.values()) {
      if (fault.channels().contains(channel)) {
        require(
            take.tally(channel).faults() > 0,
            () -> "the " + channel + " sensor's fault was not reported");
      } else {
        audit.requireCompleteFrom(channel, fault.startSeconds());
      }
    }
    return "recovered; " + longestGap(take, Collections.min(fault.channels()));
  }

  private void awaitSamples(AcquiredSamples take, SensorChannel channel, double deadlineSeconds) {
    long before = take.tally(channel).received();
    while (take.tally(channel).received() < before + 5) {
      require(
          board.seconds() < deadlineSeconds, () -> "the " + channel + " sensor did not come back");
      take.acquisition().poll();
    }
  }

  private static void requireReportedMissing(AcquiredSamples take, SensorChannel channel) {
    require(
        !take.tally(channel).present(),
        () -> "the " + channel + " sensor is gone, and is reported present");
  }

  private static String longestGap(AcquiredSamples take, SensorChannel channel) {
    List<SensorSample> samples = take.samples(channel);
    double seconds =
        IntStream.range(1, samples.size())
            .mapToDouble(i -> samples.get(i).seconds() - samples.get(i - 1).seconds())
            .max()
            .orElse(0);
    return "gap of " + figure(seconds, 2) + " s";
  }
}
