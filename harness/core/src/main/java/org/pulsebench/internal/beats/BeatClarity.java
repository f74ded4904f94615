package org.pulsebench.internal.beats;

import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;

/**
 * How far a waveform's plain beats can be believed, judged by their shape alone. A heart repeats
 * the shape of its beats whatever their timing or height, and noise does not.
 */
final class BeatClarity {
  /** A beat's shape is its slope within this time of its crest, which no neighbour reaches. */
  private static final double REACH_SECONDS = 0.23;

  /** At this mismatch, a plain beat counts as much as a standard deviation of height. */
  private static final double EVEN_MISMATCH = 0.022;

  /** Far more than any rhythm can cost. */
  private static final double MOST = 1000;

  /** A beat is matched with the likest of this many on each side, as early beats differ. */
  private static final int TWINS = 2;

  private static final int POINTS = 14;
  private static final double BLOCK_SECONDS = 10;
  private static final int LEAST_BEATS = 4;

  private final double[] times;
  private final double[] mismatches;
  private final double[] weights;
  private final Band band;

  BeatClarity(Signal wave, int origin, List<Crest> crests, PlainBeats plain, Band band) {
    this.band = band;
    double end = (wave.length() - 2 * origin) / wave.rateHz();
    int[] beats =
        Arrays.stream(plain.indices())
            // A shape that reaches past an end is partly predicted, and is evidence of nothing.
            .filter(i -> Math.abs(crests.get(i).seconds() - end / 2) < end / 2 - REACH_SECONDS)
            .toArray();
    times = new double[beats.length];
    weights = new double[beats.length];
    double[][] shapes = new double[beats.length][];
    for (int i = 0; i < beats.length; i++) {
      times[i] = crests.get(beats[i]).seconds();
      // Noise distorts a faint beat more, and the faint beats are the ones in question.
      weights[i] = Math.pow(Math.min(1, plain.strength(beats[i])), 2);
      shapes[i] = slopes(wave, origin + times[i] * wave.rateHz());
    }
    mismatches = new double[beats.length];
    Arrays.fill(mismatches, 1);
    for (int i = 0; i < beats.length; i++) {
      for (int j = i + 1; j <= i + TWINS && j < beats.length; j++) {
        double mismatch = Math.max(0, 1 - Samples.pearson(shapes[i], shapes[j]));
        mismatches[i] = mismatch < mismatches[i] ? mismatch : mismatches[i];
        mismatches[j] = mismatch < mismatches[j] ? mismatch : mismatches[j];
      }
    }
  }

  /** The weight of the plain reading around a time: next to 0 in noise, and decisive if clean. */
  double at(double seconds) {
    if (times.length < LEAST_BEATS) {
      return 0;
    }
    double start = Math.min(seconds - BLOCK_SECONDS / 2, times[times.length - 1] - BLOCK_SECONDS);
    int found = Arrays.binarySearch(times, start);
    int from = found >= 0 ? found : -found - 1;
    int to = from;
    double mismatch = 0;
    double weight = 0;
    double worst = 0;
    for (; to < times.length && times[to] - times[from] <= BLOCK_SECONDS; to++) {
      mismatch += weights[to] * mismatches[to];
      weight += weights[to];
      worst = Math.max(worst, weights[to] * mismatches[to]);
    }
    if (to - from < LEAST_BEATS
        || !Beats.isWithin(60 * (to - from - 1) / (times[to - 1] - times[from]), band)) {
      return 0;
    }
    // One misshapen beat says little about the others.
    mismatch = Math.min(mismatch, 2 * (mismatch - worst));
    double ratio = EVEN_MISMATCH * weight / mismatch;
    return Math.min(MOST, ratio * ratio * ratio * ratio);
  }

  private static double[] slopes(Signal wave, double middle) {
    double step = 2 * REACH_SECONDS * wave.rateHz() / POINTS;
    double[] samples = wave.samples();
    double[] points = new double[POINTS + 1];
    for (int k = 0; k <= POINTS; k++) {
      double place = middle + (k - POINTS / 2.0) * step;
      int at = (int) place;
      points[k] = samples[at] + (place - at) * (samples[at + 1] - samples[at]);
    }
    return Samples.differences(points);
  }
}
