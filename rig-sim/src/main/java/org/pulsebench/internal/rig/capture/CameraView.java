package org.pulsebench.internal.rig.capture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.capture.CameraGlimpse;

/** The camera's part of the live page: the latest picture, and the palm's green level. */
final class CameraView {
  /** A longer time without a palm is shown as a gap. */
  private static final double BRIDGED_SECONDS = 0.3;

  private static final double LEVEL_SECONDS = 2;

  private record Level(double seconds, double green) {}

  private final Deque<Level> levels = new ArrayDeque<>();
  private @Nullable CameraGlimpse latest;

  /**
   * What the page draws.
   *
   * @param counts the green level less its slow changes, at the times of the sensors' rows
   */
  record Panel(
      int width,
      int height,
      byte[] rgb,
      List<double[]> outline,
      String problem,
      List<@Nullable Double> counts,
      @Nullable Double heartRateBpm) {}

  synchronized void see(CameraGlimpse glimpse) {
    latest = glimpse;
    if (!Double.isNaN(glimpse.green())) {
      levels.add(new Level(glimpse.seconds(), glimpse.green()));
    }
    levels.removeIf(level -> level.seconds < glimpse.seconds() - LiveView.SHOWN_SECONDS - 2);
  }

  /** Null before the first picture. */
  @Nullable Panel panel(double[] rowSeconds, int rateHz) {
    CameraGlimpse glimpse;
    List<Level> known;
    synchronized (this) {
      glimpse = latest;
      known = List.copyOf(levels);
    }
    if (glimpse == null) {
      return null;
    }
    double[] green = levelled(at(rowSeconds, known), (int) (LEVEL_SECONDS * rateHz / 2));
    List<@Nullable Double> drawn = new ArrayList<>();
    for (double level : green) {
      drawn.add(Double.isNaN(level) ? null : Math.rint(1000 * level) / 1000);
    }
    Series volume = Series.evenly(DoubleStream.of(green).map(level -> -level).toArray(), rateHz);
    List<Signal> stretches = UnbrokenStretches.of(volume, rateHz, LiveView.MIN_RATE_SECONDS);
    Pulse pulse =
        stretches.isEmpty() || glimpse.outline().isEmpty()
            ? null
            : UnbrokenStretches.pulse(stretches.get(stretches.size() - 1));
    return new Panel(
        glimpse.width(),
        glimpse.height(),
        glimpse.rgb(),
        glimpse.outline(),
        glimpse.problem(),
        drawn,
        pulse == null ? null : pulse.beats().bpm());
  }

  private static double[] at(double[] times, List<Level> known) {
    double[] green = new double[times.length];
    int next = 0;
    for (int i = 0; i < times.length; i++) {
      while (next < known.size() && known.get(next).seconds <= times[i]) {
        next++;
      }
      green[i] = Double.NaN;
      if (next > 0 && next < known.size()) {
        Level before = known.get(next - 1);
        Level after = known.get(next);
        double span = after.seconds - before.seconds;
        if (span <= BRIDGED_SECONDS) {
          green[i] =
              before.green + (after.green - before.green) * (times[i] - before.seconds) / span;
        }
      }
    }
    return green;
  }

  /** A hand's sway changes the level far more than its pulse does. */
  private static double[] levelled(double[] green, int reach) {
    double[] sums = new double[green.length + 1];
    int[] counts = new int[green.length + 1];
    for (int i = 0; i < green.length; i++) {
      boolean present = !Double.isNaN(green[i]);
      sums[i + 1] = sums[i] + (present ? green[i] : 0);
      counts[i + 1] = counts[i] + (present ? 1 : 0);
    }
    double[] levelled = new double[green.length];
    for (int i = 0; i < green.length; i++) {
      int from = Math.max(0, Math.min(i - reach, green.length - 2 * reach));
      int to = Math.min(green.length, from + 2 * reach);
      levelled[i] = green[i] - (sums[to] - sums[from]) / (counts[to] - counts[from]);
    }
    return levelled;
  }
}
