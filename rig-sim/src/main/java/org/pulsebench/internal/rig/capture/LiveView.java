package org.pulsebench.internal.rig.capture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.signal.Samples;

/** The last seconds of a capture. The recorder writes to it while the page's server reads. */
final class LiveView implements CaptureListener {
  static final int SHOWN_SECONDS = 10;
  static final int MIN_RATE_SECONDS = 4;

  private final int rateHz;
  private final CameraView camera = new CameraView();
  private final Deque<CountRow> rows = new ArrayDeque<>();
  private final Map<SensorChannel, Deque<Double>> sampleTimes = new EnumMap<>(SensorChannel.class);

  /** What the page draws. */
  record Snapshot(
      double seconds,
      int shownSeconds,
      int rateHz,
      List<ChannelView> traces,
      CameraView.@Nullable Panel camera) {}

  /**
   * One channel.
   *
   * @param counts the newest last, null in gaps
   * @param sampleRateHz how fast the sensor's own clock runs
   */
  record ChannelView(
      String channel,
      List<@Nullable Double> counts,
      @Nullable Double heartRateBpm,
      @Nullable Double sampleRateHz) {}

  LiveView(int rateHz) {
    this.rateHz = rateHz;
  }

  @Override
  public synchronized void see(CountRow row) {
    rows.add(row);
    if (rows.size() > SHOWN_SECONDS * rateHz) {
      rows.remove();
    }
  }

  @Override
  public synchronized void see(SensorSample sample) {
    Deque<Double> times = timesOf(sample.channel());
    times.add(sample.seconds());
    if (times.size() > rateHz) {
      times.remove();
    }
  }

  CameraView camera() {
    return camera;
  }

  /** Holds the lock only to copy, so that finding beats never delays the recorder. */
  Snapshot snapshot() {
    List<CountRow> shown = shownRows();
    return new Snapshot(
        shown.isEmpty() ? 0 : shown.get(shown.size() - 1).seconds(),
        SHOWN_SECONDS,
        rateHz,
        Stream.of(SensorChannel.values()).map(channel -> trace(channel, shown)).toList(),
        camera.panel(shown.stream().mapToDouble(CountRow::seconds).toArray(), rateHz));
  }

  private ChannelView trace(SensorChannel channel, List<CountRow> shown) {
    double[] counts = shown.stream().mapToDouble(row -> row.count(channel)).toArray();
    List<@Nullable Double> drawn = new ArrayList<>();
    for (double count : counts) {
      drawn.add(Double.isNaN(count) ? null : Math.rint(count));
    }
    // A sensor that has been silent for a second has no rates, whatever it showed before.
    if (DoubleStream.of(counts).skip(Math.max(0, counts.length - rateHz)).allMatch(Double::isNaN)) {
      return new ChannelView(channel.toString(), drawn, null, null);
    }
    Series pulse = Series.evenly(DoubleStream.of(counts).map(count -> -count).toArray(), rateHz);
    List<Signal> stretches = UnbrokenStretches.of(pulse, rateHz, MIN_RATE_SECONDS);
    Pulse latest =
        stretches.isEmpty() ? null : UnbrokenStretches.pulse(stretches.get(stretches.size() - 1));
    return new ChannelView(
        channel.toString(),
        drawn,
        latest == null ? null : latest.beats().bpm(),
        sampleRateHz(channel));
  }

  private synchronized List<CountRow> shownRows() {
    return List.copyOf(rows);
  }

  private synchronized @Nullable Double sampleRateHz(SensorChannel channel) {
    double[] times = timesOf(channel).stream().mapToDouble(Double::doubleValue).toArray();
    double period = Samples.median(Samples.differences(times));
    return period > 0 ? 1 / period : null;
  }

  private Deque<Double> timesOf(SensorChannel channel) {
    return sampleTimes.computeIfAbsent(channel, absent -> new ArrayDeque<>());
  }
}
