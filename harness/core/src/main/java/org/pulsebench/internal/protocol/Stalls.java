package org.pulsebench.internal.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.signal.Samples;

/**
 * Finds where a video froze on one frame. The traces are not constant there: the tracker's outline
 * still glides to rest, and a codec repaints the picture at each key frame. So a stall is told by
 * second differences, which a glide barely has, against those of the video's living part. A picture
 * that never lives has no stall.
 */
public final class Stalls {
  /** A repeated frame has under this share of a living frame's second difference. */
  private static final double REPEAT_SHARE = 0.05;

  /** Over this lag a pulse bends the colour by more than {@link #LIVING_BEND} of its level. */
  private static final double BEND_SECONDS = 0.15;

  private static final double LIVING_BEND = 3e-4;

  /** A key frame disturbs a stall for no longer than this. */
  private static final double KEY_FRAME_SECONDS = 0.2;

  /** Padding to a higher frame rate repeats a frame for less than this. */
  private static final double PADDING_SECONDS = 0.4;

  private final Traces traces;
  private final double[] times;
  private final double fps;
  private final Rgb skin;
  private final double[] bends;
  private final double level;

  private Stalls(Traces traces, double fps) {
    this.traces = traces;
    this.times = traces.timesSeconds();
    this.fps = fps;
    this.skin =
        new Frames(fps, traces.length(), traces.regions(), traces.columns()).region(Contents.FACE);
    this.bends = secondDifferences(List.of(skin), (int) Math.ceil(BEND_SECONDS * fps));
    this.level =
        OrderStatistics.quantile(
            IntStream.range(0, times.length)
                .mapToDouble(i -> Math.abs(skin.red()[i] + skin.green()[i] + skin.blue()[i]) / 3)
                .toArray(),
            0.5);
  }

  /** The frames that only repeat the one before them, for too long to be bridged. */
  public static List<Span> in(Traces traces) {
    double fps = 1 / Samples.median(Samples.differences(traces.timesSeconds()));
    return traces.regions().isEmpty() || !(fps >= 2 && fps < traces.length())
        ? List.of()
        : new Stalls(traces, fps).find();
  }

  private List<Span> find() {
    int second = (int) Math.ceil(fps);
    List<Span> living =
        IntStream.range(0, times.length / second)
            .mapToObj(i -> new Span(i * second, second))
            .filter(block -> OrderStatistics.quantile(block.of(bends), 0.5) > LIVING_BEND * level)
            .toList();
    if (living.size() < 2) {
      return List.of();
    }
    double[] activity = secondDifferences(List.copyOf(traces.regions().values()), 1);
    double usual =
        OrderStatistics.quantile(
            living.stream().mapToDouble(block -> Samples.mean(block.of(activity))).toArray(), 0.5);
    List<Span> rests =
        joined(
            Span.where(
                times.length, i -> traces.tracked()[i] && activity[i] < REPEAT_SHARE * usual));
    List<Span> stalls =
        rests.stream()
            .filter(rest -> !RestingPattern.explains(rest, rests, times))
            // The last repeat has a second difference, as the next frame is a new one.
            .map(
                rest ->
                    new Span(rest.from(), Math.min(rest.count() + 1, times.length - rest.from())))
            .filter(rest -> rest.secondsAround(times) > EvenTraces.BRIDGE_SECONDS)
            .filter(this::lifeless)
            .toList();
    int frozen = stalls.stream().mapToInt(Span::count).sum();
    return times.length - frozen < 2 * second ? List.of() : stalls;
  }

  private boolean lifeless(Span rest) {
    int lag = Math.min((int) Math.ceil(BEND_SECONDS * fps), (rest.count() - 1) / 2);
    Span inner = new Span(rest.from() + lag, rest.count() - 2 * lag);
    return OrderStatistics.quantile(inner.of(bends), 0.7) <= LIVING_BEND * level;
  }

  /** Joins the runs of repeats that only a key frame parts. */
  private List<Span> joined(List<Span> runs) {
    List<Span> joined = new ArrayList<>();
    Span previous = null;
    for (Span run : runs) {
      if (previous != null && continues(previous, run)) {
        int from = joined.remove(joined.size() - 1).from();
        joined.add(new Span(from, run.end() - from));
      } else {
        joined.add(run);
      }
      previous = run;
    }
    return joined;
  }

  private boolean continues(Span before, Span after) {
    int last = before.end() - 1;
    double change =
        Math.abs(skin.red()[after.from()] - skin.red()[last])
            + Math.abs(skin.green()[after.from()] - skin.green()[last])
            + Math.abs(skin.blue()[after.from()] - skin.blue()[last]);
    return times[after.from()] - times[before.end()] <= KEY_FRAME_SECONDS
        && (Math.min(before.count(), after.count()) >= PADDING_SECONDS * fps
            || change / 3 <= LIVING_BEND * level);
  }

  /** The mean size over all channels; near an end, that of the nearest frame which has one. */
  private double[] secondDifferences(List<Rgb> regions, int lag) {
    double[] sizes = new double[times.length];
    if (sizes.length <= 2 * lag) {
      return sizes;
    }
    for (Rgb region : regions) {
      for (double[] x : List.of(region.red(), region.green(), region.blue())) {
        for (int i = lag; i < sizes.length - lag; i++) {
          sizes[i] += Math.abs(x[i - lag] - 2 * x[i] + x[i + lag]) / (3 * regions.size());
        }
      }
    }
    Arrays.fill(sizes, 0, lag, sizes[lag]);
    Arrays.fill(sizes, sizes.length - lag, sizes.length, sizes[sizes.length - lag - 1]);
    return sizes;
  }
}
