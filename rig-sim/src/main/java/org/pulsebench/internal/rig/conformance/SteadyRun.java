package org.pulsebench.internal.rig.conformance;

import static java.util.Objects.requireNonNull;
import static org.pulsebench.internal.rig.conformance.CheckCollector.eachChannel;
import static org.pulsebench.internal.rig.conformance.CheckCollector.figure;
import static org.pulsebench.internal.rig.conformance.CheckCollector.require;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSettings;
import org.pulsebench.internal.rig.sim.LockstepBoard;
import org.pulsebench.internal.rig.sim.LockstepBoard.SensorState;

/** A long simulated run without faults, and the checks that look behind the serial line. */
final class SteadyRun {
  private static final int PWR_RDY = 0x01;
  private static final int RED_ONLY = 0x02;
  private static final int RED_AND_IR = 0x03;
  private static final int MULTI_LED = 0x07;
  private static final int PULSE_18_BITS = 0x03;
  private static final int BUS_LIMIT_KHZ = 400;

  /** How long after START the sensors have to be streaming. */
  static final double START_UP_SECONDS = 1;

  private final AcquiredSamples take;
  private final SampleComparison audit;
  private final Map<SensorChannel, SensorState> sensors;
  private final LockstepBoard.Wires wires;
  private final double startSeconds;

  SteadyRun(LockstepBoard board, double seconds) {
    take = new AcquiredSamples(board, AcquiredSamples.SETTINGS);
    startSeconds = board.seconds();
    take.record(seconds);
    sensors = board.sensors();
    wires = board.wires();
    audit = new SampleComparison(take, board);
  }

  AcquiredSamples take() {
    return take;
  }

  String powerReadyCleared() {
    sensors.forEach(
        (channel, sensor) ->
            require(
                (sensor.status() & PWR_RDY) == 0,
                () ->
                    "PWR_RDY is still set, and holds INT low: read register 0x00 after power-up"));
    return "both INT lines are released";
  }

  String setUp() {
    return eachChannel(
        channel -> {
          SensorState sensor = requireNonNull(sensors.get(channel));
          int steps = AcquiredSamples.SETTINGS.ledSteps(channel);
          require(
              Set.of(RED_ONLY, RED_AND_IR, MULTI_LED).contains(sensor.mode()),
              () ->
                  channel
                      + " register 0x09 holds "
                      + sensor.mode()
                      + ", which is no sampling mode");
          require(
              (sensor.adcConfig() & PULSE_18_BITS) == PULSE_18_BITS,
              () -> channel + " pulse width gives fewer than 18 bits");
          require(
              sensor.redCurrent() == steps,
              () ->
                  channel
                      + " red LED is at "
                      + sensor.redCurrent()
                      + " steps, and "
                      + steps
                      + " were asked for");
          return "18 bits at " + figure(steps * SensorSettings.LED_STEP_MA, 1) + " mA";
        });
  }

  String busSpeed() {
    double kilohertz = wires.fastestSclHz() / 1000;
    require(
        Math.round(kilohertz) <= BUS_LIMIT_KHZ,
        () -> "SCL reaches " + figure(kilohertz, 0) + " kHz, and the sensor allows 400");
    return "SCL at most " + figure(kilohertz, 0) + " kHz";
  }

  String channelOrder() {
    Stream.of(SensorChannel.values()).forEach(audit::requireOwnSensor);
    return "each channel carries its own sensor";
  }

  String values() {
    return "all "
        + Stream.of(SensorChannel.values()).mapToInt(audit::requireTrueValues).sum()
        + " equal the ones injected";
  }

  String continuity() {
    for (SensorChannel channel : SensorChannel.values()) {
      audit.requireGapsMarked(channel);
      audit.requireCompleteFrom(channel, startSeconds + START_UP_SECONDS);
    }
    return DeviceChecks.nothingLost(take);
  }

  String timestamps() {
    return "within %s us of true time; clock wraps crossed: %s"
        .formatted(figure(audit.requireTrueTimes(false), 1), take.acquisition().clockWraps());
  }
}
