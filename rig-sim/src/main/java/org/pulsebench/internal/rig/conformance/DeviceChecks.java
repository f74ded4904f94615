package org.pulsebench.internal.rig.conformance;

import static org.pulsebench.internal.rig.conformance.CheckCollector.eachChannel;
import static org.pulsebench.internal.rig.conformance.CheckCollector.figure;
import static org.pulsebench.internal.rig.conformance.CheckCollector.require;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.ChannelTally;
import org.pulsebench.internal.rig.host.ProtocolDriver;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.signal.Samples;

/** Checks that need nothing but the serial line, so that a real device allows them. */
final class DeviceChecks {
  /** A sensor's oscillator may be 1.5 % off, and a ceramic resonator on the board 0.5 %. */
  private static final double RATE_TOLERANCE = 0.02;

  private static final double INTERVAL_TOLERANCE = 0.05;
  private static final int NO_SENSOR_RATE_HZ = 77;

  private DeviceChecks() {}

  static String identify(BoardLink link) {
    return "'" + new ProtocolDriver(link).identify() + "' speaks protocol 1";
  }

  static String commands(BoardLink link) {
    ProtocolDriver driver = new ProtocolDriver(link);
    require(
        !driver.configure(AcquiredSamples.SETTINGS.atRate(NO_SENSOR_RATE_HZ)),
        () -> "CONFIGURE accepted " + NO_SENSOR_RATE_HZ + " Hz, which the sensor cannot do");
    for (int rateHz : new int[] {50, 200}) {
      AcquiredSamples take = new AcquiredSamples(link, AcquiredSamples.SETTINGS.atRate(rateHz));
      take.record(1.5);
      take.acquisition().stop();
      // A sensor that gives nothing is the next check's finding.
      for (SensorChannel channel : SensorChannel.values()) {
        if (take.samples(channel).size() > 1) {
          rateOf(take, channel, rateHz);
        }
      }
    }
    require(
        new ProtocolDriver(link).ignoresDamagedStart(),
        () -> "streams after STOP and a START with a wrong checksum");
    return "starts, stops and changes rate; refuses a bad rate and a bad checksum";
  }

  static String bothStream(AcquiredSamples take) {
    return eachChannel(
        channel -> {
          ChannelTally tally = take.tally(channel);
          require(
              tally.received() > 1,
              () ->
                  "no samples from the "
                      + channel
                      + " sensor, which the firmware reports "
                      + (tally.present() ? "present" : "missing"));
          require(tally.present(), () -> "the " + channel + " sensor is reported missing");
          return tally.received() + " samples";
        });
  }

  static String rate(AcquiredSamples take) {
    return eachChannel(channel -> rateOf(take, channel, AcquiredSamples.SETTINGS.rateHz()));
  }

  static String plausibleValues(AcquiredSamples take) {
    return eachChannel(
        channel -> {
          var counts =
              take.samples(channel).stream().mapToInt(SensorSample::count).summaryStatistics();
          require(
              counts.getMax() <= SensorSample.MAX_COUNT,
              () -> channel + " count " + counts.getMax() + " has more than 18 bits");
          require(
              counts.getMin() < counts.getMax(),
              () ->
                  channel
                      + " count is always "
                      + counts.getMin()
                      + ": is the sensor dark or saturated?");
          return counts.getMin() + " to " + counts.getMax();
        });
  }

  static String nothingLost(AcquiredSamples take) {
    require(take.acquisition().resets() == 0, () -> "the board was reset during the run");
    return eachChannel(
        channel -> {
          ChannelTally tally = take.tally(channel);
          long gaps = take.samples(channel).stream().skip(1).filter(SensorSample::afterGap).count();
          require(
              gaps + tally.lostOnLine() + tally.overflowed() + tally.repeated() == 0,
              () ->
                  "%s: %s gaps, %s samples lost on the line, %s overflowed, %s repeated"
                      .formatted(
                          channel, gaps, tally.lostOnLine(), tally.overflowed(), tally.repeated()));
          return tally.received() + " in a row";
        });
  }

  static String evenTimestamps(AcquiredSamples take) {
    return eachChannel(
        channel -> {
          double[] intervals = intervals(take.samples(channel));
          double usual = Samples.median(intervals);
          double worst =
              DoubleStream.of(intervals).map(each -> Math.abs(each - usual)).max().orElseThrow();
          String finding = "intervals within " + figure(worst * 1e6, 1) + " us of their median";
          require(
              worst <= usual * INTERVAL_TOLERANCE,
              () -> channel + " " + finding + ", more than 5 %");
          return finding;
        });
  }

  private static String rateOf(AcquiredSamples take, SensorChannel channel, int expectedHz) {
    double[] intervals = intervals(take.samples(channel));
    double rateHz = intervals.length / DoubleStream.of(intervals).sum();
    require(
        Math.abs(rateHz / expectedHz - 1) <= RATE_TOLERANCE,
        () -> channel + " gives " + figure(rateHz, 2) + " Hz when set to " + expectedHz);
    return figure(rateHz, 2) + " Hz";
  }

  private static double[] intervals(List<SensorSample> samples) {
    double[] intervals =
        IntStream.range(1, samples.size())
            .filter(i -> !samples.get(i).afterGap())
            .mapToDouble(i -> samples.get(i).seconds() - samples.get(i - 1).seconds())
            .toArray();
    require(intervals.length > 0, () -> "every sample follows a gap");
    return intervals;
  }
}
