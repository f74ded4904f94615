package org.pulsebench.internal.rig.conformance;

import static java.util.Objects.requireNonNull;
import static org.pulsebench.internal.rig.conformance.CheckCollector.figure;
import static org.pulsebench.internal.rig.conformance.CheckCollector.require;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.rig.sim.LockstepBoard;
import org.pulsebench.internal.rig.sim.LockstepBoard.Injected;
import org.pulsebench.internal.signal.Samples;

/** Holds the samples that arrived against those that the simulated sensors took. */
final class SampleComparison {
  private static final double MEASURED_LIMIT_US = 10;
  private static final double ESTIMATED_LIMIT_US = 1000;

  /** Samples that are still in a FIFO at STOP need not be sent. */
  private static final double TAIL_SECONDS = 0.35;

  private final AcquiredSamples take;
  private final List<Injected> injected;
  private final Map<Integer, Injected> byCount = new HashMap<>();
  private final double endSeconds;

  /** Stops the acquisition. */
  SampleComparison(AcquiredSamples take, LockstepBoard board) {
    this.take = take;
    this.endSeconds = board.seconds() - TAIL_SECONDS;
    take.acquisition().stop();
    this.injected = List.copyOf(board.injected());
    injected.forEach(sample -> byCount.put(sample.count(), sample));
  }

  /** Goes by the majority, since a garbled value can happen to be one of the other sensor's. */
  void requireOwnSensor(SensorChannel channel) {
    List<SensorSample> samples = take.samples(channel);
    long foreign =
        samples.stream()
            .map(sample -> byCount.get(sample.count()))
            .filter(source -> source != null && source.channel() != channel)
            .count();
    require(
        2 * foreign < samples.size(),
        () ->
            "%s of %s samples sent as %s came from the other sensor"
                .formatted(foreign, samples.size(), channel));
  }

  /** Returns how many samples were checked. */
  int requireTrueValues(SensorChannel channel) {
    List<SensorSample> samples = take.samples(channel);
    samples.forEach(this::source);
    return samples.size();
  }

  /** No sample comes twice or out of order, and the first one after a loss is marked. */
  void requireGapsMarked(SensorChannel channel) {
    List<SensorSample> samples = take.samples(channel);
    for (int i = 1; i < samples.size(); i++) {
      SensorSample sample = samples.get(i);
      int skipped = source(sample).index() - source(samples.get(i - 1)).index() - 1;
      require(skipped >= 0, () -> describe(sample) + " is a repeat or out of order");
      require(
          skipped == 0 || sample.afterGap(),
          () ->
              skipped
                  + " samples are missing before "
                  + describe(sample)
                  + ", and no gap is marked");
    }
  }

  /** Every sample that the sensor took from this time on has arrived, and it took some. */
  void requireCompleteFrom(SensorChannel channel, double startSeconds) {
    Set<Integer> arrived =
        take.samples(channel).stream().map(SensorSample::count).collect(Collectors.toSet());
    List<Injected> due =
        injected.stream()
            .filter(sample -> sample.channel() == channel)
            .filter(sample -> sample.seconds() >= startSeconds && sample.seconds() <= endSeconds)
            .toList();
    double expected = (endSeconds - startSeconds) * AcquiredSamples.SETTINGS.rateHz();
    String span = " between " + figure(startSeconds, 1) + " and " + figure(endSeconds, 1) + " s";
    require(
        due.size() >= 0.9 * expected,
        () -> "the " + channel + " sensor was not kept sampling" + span);
    long missing = due.stream().filter(sample -> !arrived.contains(sample.count())).count();
    require(
        missing == 0,
        () -> missing + " of " + due.size() + " " + channel + " samples" + span + " never arrived");
  }

  /** How many of the sensor's samples are missing between the first and the last that arrived. */
  int missing(SensorChannel channel) {
    List<SensorSample> samples = take.samples(channel);
    return source(samples.get(samples.size() - 1)).index()
        - source(samples.get(0)).index()
        + 1
        - samples.size();
  }

  /**
   * Returns the worst error of a measured time, in microseconds. Both channels share one offset
   * from true time, which nothing outside the board could know.
   */
  double requireTrueTimes(boolean estimatesAllowed) {
    List<SensorSample> samples =
        Stream.of(SensorChannel.values())
            .flatMap(channel -> take.samples(channel).stream())
            .toList();
    double[] offsets =
        samples.stream()
            .mapToDouble(sample -> sample.seconds() - source(sample).seconds())
            .toArray();
    double usual = Samples.median(offsets);
    double worstUs = 0;
    for (int i = 0; i < offsets.length; i++) {
      SensorSample sample = samples.get(i);
      double errorUs = Math.abs(offsets[i] - usual) * 1e6;
      boolean estimate = estimatesAllowed && sample.timeEstimated();
      double limitUs = estimate ? ESTIMATED_LIMIT_US : MEASURED_LIMIT_US;
      require(
          errorUs <= limitUs,
          () ->
              "the time of "
                  + describe(sample)
                  + " is "
                  + figure(errorUs, 1)
                  + " us off; the limit is "
                  + figure(limitUs, 0));
      worstUs = Math.max(worstUs, estimate ? 0 : errorUs);
    }
    return worstUs;
  }

  private Injected source(SensorSample sample) {
    Injected source = byCount.get(sample.count());
    require(
        source != null && source.channel() == sample.channel(),
        () ->
            describe(sample)
                + String.format(
                    Locale.ROOT,
                    " has the value 0x%05X, which its sensor never measured",
                    sample.count()));
    return requireNonNull(source);
  }

  private static String describe(SensorSample sample) {
    return sample.channel() + " sample " + sample.sequence();
  }
}
