package org.pulsebench.internal.beats;

import java.util.ArrayList;
import java.util.List;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;

/**
 * A local maximum of the band-passed waveform, which may or may not be a beat.
 *
 * @param sample its index in the waveform
 * @param seconds its time, placed between samples
 * @param turn the steepest rise before it plus the steepest fall after it. Unlike height, this
 *     stays the same on a slope, such as drift or the fall of the beat before. It is 0 for a
 *     shoulder on the way up to a higher crest
 * @param upstrokeSeconds how long its rise would take at its steepest
 * @param seen false in the predicted ends, and right beside them
 */
record Crest(int sample, double seconds, double turn, double upstrokeSeconds, boolean seen) {
  /** A crest is a shoulder if the wave gives back under this share of its rise and climbs on. */
  private static final double SHOULDER = 0.25;

  /** The crests of a waveform whose time is 0 at sample {@code origin}. */
  static List<Crest> of(Signal wave, int origin) {
    double[] samples = wave.samples();
    int[] maxima = Samples.maxima(samples);
    List<Crest> crests = new ArrayList<>(maxima.length);
    int end = samples.length - 1 - origin;
    double edge = BeatFinder.EDGE_SECONDS * wave.rateHz();
    int foot = maxima.length == 0 ? 0 : BeatPoints.extreme(samples, 0, maxima[0], -1);
    for (int i = 0; i < maxima.length; i++) {
      int at = maxima[i];
      int next = i + 1 < maxima.length ? maxima[i + 1] : samples.length - 1;
      int trough = BeatPoints.extreme(samples, at, next, -1);
      double rise = samples[at] - samples[foot];
      // The predicted ends lend no slope to a crest that was seen: beside them, its rise counts.
      boolean seen = at > origin + edge && at < end - edge;
      double up = steepest(samples, seen ? Math.max(origin, foot) : foot, at, 1);
      double down = seen && trough > end ? up : steepest(samples, at, trough, -1);
      down = seen && foot < origin ? Math.min(up, down) : down;
      boolean shoulder =
          samples[at] - samples[trough] < SHOULDER * rise && samples[next] > samples[at];
      double offset = Samples.vertexOffset(samples[at - 1], samples[at], samples[at + 1]);
      crests.add(
          new Crest(
              at,
              (at + offset - origin) / wave.rateHz(),
              shoulder ? 0 : up + down,
              rise / steepest(samples, foot, at, 1) / wave.rateHz(),
              seen));
      foot = shoulder ? foot : trough;
    }
    return crests;
  }

  private static double steepest(double[] samples, int from, int to, int side) {
    double most = 0;
    for (int i = from; i < to; i++) {
      double step = side * (samples[i + 1] - samples[i]);
      most = step > most ? step : most;
    }
    return most;
  }
}
