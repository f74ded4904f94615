package org.pulsebench.internal.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.signal.Resampler;

/**
 * A recording's traces on an even grid that starts at its first frame.
 *
 * @param frames NaN where tracking does not hold
 * @param tracked whether it holds at each sample, short drops being bridged. It does not hold where
 *     the video is frozen
 */
public record EvenTraces(Frames frames, boolean[] tracked) {
  /** The longest break between two tracked frames that is bridged. */
  public static final double BRIDGE_SECONDS = 0.5;

  /** A day at 100 Hz. */
  private static final int MAX_SAMPLES = 8_640_000;

  /** Rounded or jittery stamps may leave a clip this share of a sample short of its last one. */
  private static final double SLACK = 0.3;

  private static final double RAIL_LEVELS = 5;

  public static EvenTraces of(Traces traces, double rateHz) {
    double[] times = traces.timesSeconds();
    int length = length(times, rateHz);
    int[] sources = sources(traces);
    UnaryOperator<double[]> resample =
        values -> {
          double[] kept = new double[times.length];
          Arrays.setAll(kept, i -> sources[i] < 0 ? Double.NaN : values[sources[i]]);
          return Resampler.onGrid(new Series(times, kept), rateHz, length, BRIDGE_SECONDS)
              .samples();
        };
    double[] present = resample.apply(new double[times.length]);
    boolean[] tracked = new boolean[length];
    for (int i = 0; i < length; i++) {
      tracked[i] = !Double.isNaN(present[i]);
    }
    Frames frames =
        new Frames(rateHz, times.length, traces.regions(), traces.columns())
            .map(rateHz, length, resample);
    traces.columns().forEach((name, column) -> keepMissing(traces, column, frames.column(name)));
    return new EvenTraces(frames, tracked);
  }

  /** How long some samples last: the last stands for one interval too. */
  public static double seconds(double[] timesSeconds) {
    int count = timesSeconds.length;
    if (count < 2) {
      return 0;
    }
    double span = timesSeconds[count - 1] - timesSeconds[0];
    return span + Math.min(BRIDGE_SECONDS, span / (count - 1));
  }

  public List<Span> trackedSpans() {
    return Span.where(tracked.length, i -> tracked[i]);
  }

  /** The sentence that counts the misread frames; none if there are none. */
  public static List<String> misreadNotes(Traces traces) {
    int count = misreadFrames(traces).stream().mapToInt(Span::count).sum();
    return SensorSignal.notes(count, "the colour traces");
  }

  /** The lone frames in which a colour of the skin jumps to zero or full scale, and back. */
  private static List<Span> misreadFrames(Traces traces) {
    if (traces.regions().isEmpty() || !(seconds(traces.timesSeconds()) > 1)) {
      return List.of();
    }
    double fps = traces.length() / seconds(traces.timesSeconds());
    Rgb skin =
        new Frames(fps, traces.length(), traces.regions(), traces.columns()).region(Contents.FACE);
    boolean[] misread = new boolean[traces.length()];
    for (double[] channel : List.of(skin.red(), skin.green(), skin.blue())) {
      // A channel that hovers at an end of its scale is dark or saturated, and not misread.
      double level = OrderStatistics.quantile(channel, 0.5);
      DoublePredicate atRail = x -> Misreads.isRail(x) && Math.abs(x - level) > RAIL_LEVELS;
      if (Arrays.stream(channel).anyMatch(atRail)) {
        Misreads.in(channel, fps).stream()
            .filter(run -> run.count() <= 2 && atRail.test(channel[run.from()]))
            .forEach(run -> Arrays.fill(misread, run.from(), run.end(), true));
      }
    }
    return Span.where(misread.length, i -> misread[i]);
  }

  private static int length(double[] times, double rateHz) {
    double length = Math.floor(seconds(times) * rateHz + SLACK);
    if (length > MAX_SAMPLES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%.0f s at %.0f Hz is more than the limit of %d samples; are the times in seconds?",
              seconds(times),
              rateHz,
              MAX_SAMPLES));
    }
    return (int) length;
  }

  /**
   * The frame whose values each frame takes: itself, none (-1), or near an end the nearest good
   * one.
   */
  private static int[] sources(Traces traces) {
    double[] times = traces.timesSeconds();
    int[] sources = new int[times.length];
    Arrays.setAll(sources, i -> good(traces, i) ? i : -1);
    Stream.concat(Stalls.in(traces).stream(), misreadFrames(traces).stream())
        .forEach(span -> Arrays.fill(sources, span.from(), span.end(), -1));
    var good = Arrays.stream(sources).filter(source -> source >= 0).summaryStatistics();
    if (good.getCount() > 0 && times[good.getMin()] - times[0] <= BRIDGE_SECONDS) {
      Arrays.fill(sources, 0, good.getMin(), good.getMin());
    }
    if (good.getCount() > 0 && times[times.length - 1] - times[good.getMax()] <= BRIDGE_SECONDS) {
      Arrays.fill(sources, good.getMax(), times.length, good.getMax());
    }
    return sources;
  }

  private static boolean good(Traces traces, int frame) {
    for (Rgb region : traces.regions().values()) {
      if (!Double.isFinite(region.red()[frame] + region.green()[frame] + region.blue()[frame])) {
        return false;
      }
    }
    return traces.tracked()[frame];
  }

  /**
   * A column is some method's output: a hole in it counts against that method, and is not mended.
   */
  private static void keepMissing(Traces traces, double[] column, Signal even) {
    for (int i = 0; i < column.length && even.length() > 0; i++) {
      if (traces.tracked()[i] && !Double.isFinite(column[i])) {
        long nearest = Math.round(traces.timesSeconds()[i] * even.rateHz());
        even.samples()[(int) Math.max(0, Math.min(even.length() - 1, nearest))] = Double.NaN;
      }
    }
  }
}
