package org.pulsebench.internal.beats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.internal.signal.Spline;
import org.pulsebench.results.BeatShape;

/** Averages a waveform's beats from foot to foot, and measures the average. */
public final class BeatShapes {
  private static final int POINTS = 101;
  private static final int LEAST_BEATS = 3;

  /** Beats whose length is further than this share from the median are left out. */
  private static final double LENGTH_SHARE = 0.3;

  private BeatShapes() {}

  private record Cycle(double seconds, double[] points) {}

  /** The averaged beat; null if the signal has fewer than three whole beats. */
  public static @Nullable BeatShape of(Signal signal, Band band) {
    Pulse pulse = Pulse.of(signal, band);
    return pulse == null ? null : of(List.of(pulse));
  }

  /** The averaged beat of several stretches of one recording. */
  public static @Nullable BeatShape of(List<Pulse> stretches) {
    List<Cycle> all = stretches.stream().flatMap(pulse -> cycles(pulse).stream()).toList();
    double usual = Samples.median(all.stream().mapToDouble(Cycle::seconds).toArray());
    List<Cycle> kept =
        all.stream().filter(cycle -> Math.abs(cycle.seconds / usual - 1) <= LENGTH_SHARE).toList();
    if (kept.size() < LEAST_BEATS) {
      return null;
    }
    double[] mean = new double[POINTS];
    double seconds = 0;
    for (Cycle cycle : kept) {
      seconds += cycle.seconds / kept.size();
      for (int i = 0; i < POINTS; i++) {
        mean[i] += cycle.points[i] / kept.size();
      }
    }
    return measure(mean, seconds);
  }

  /** The correlation of two averaged beats. */
  public static double pearson(BeatShape a, BeatShape b) {
    return Samples.pearson(points(a), points(b));
  }

  private static double[] points(BeatShape shape) {
    return shape.beat().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static List<Cycle> cycles(Pulse pulse) {
    double[] wave = pulse.wave().samples();
    Spline spline = Spline.through(wave);
    double[] feet =
        BeatPoints.of(pulse).stream().mapToDouble(beat -> refined(wave, beat.foot(), -1)).toArray();
    List<Cycle> cycles = new ArrayList<>();
    for (int i = 1; i < feet.length; i++) {
      double length = feet[i] - feet[i - 1];
      if (length > 0) {
        double[] points = spline.sample(feet[i - 1], length / (POINTS - 1), POINTS);
        double start = points[0];
        double slope = (points[POINTS - 1] - start) / (POINTS - 1);
        for (int k = 0; k < POINTS; k++) {
          points[k] = points[k] - start - slope * k;
        }
        cycles.add(new Cycle(length / pulse.wave().rateHz(), points));
      }
    }
    return cycles;
  }

  private static @Nullable BeatShape measure(double[] beat, double seconds) {
    int peak = BeatPoints.extreme(beat, 0, POINTS - 1, 1);
    double height = beat[peak];
    if (!(height > 0)) {
      return null;
    }
    BeatPoints points = BeatPoints.between(beat, 0, peak, POINTS - 1);
    boolean notched = points.notch() != BeatPoints.ABSENT;
    double rise = seconds * refined(beat, peak, 1) / (POINTS - 1);
    return new BeatShape(
        rise,
        seconds - rise,
        height,
        notched ? beat[points.notch()] : null,
        notched ? beat[points.secondPeak()] : null,
        Arrays.stream(beat).map(point -> point / height).boxed().toList());
  }

  private static double refined(double[] wave, int at, int side) {
    boolean inner = at > 0 && at < wave.length - 1;
    return at
        + (inner
            ? Samples.vertexOffset(side * wave[at - 1], side * wave[at], side * wave[at + 1])
            : 0);
  }
}
