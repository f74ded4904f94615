package org.pulsebench.internal.beats;

import java.util.List;
import java.util.stream.IntStream;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;

/**
 * The characteristic points of one beat, as sample indices. A beat with no dip in its fall has
 * {@link #ABSENT} for its notch and second peak.
 */
public record BeatPoints(int foot, int peak, int notch, int secondPeak) {
  public static final int ABSENT = -1;

  /**
   * The foot is sought within this share of an interval before the peak: the notch lies earlier.
   */
  private static final double FOOT_SHARE = 0.6;

  /** How far the sharp peak may lie from the smoothed one that the beat finder places. */
  private static final double PEAK_SECONDS = 0.05;

  /** A second peak rises above its notch by at least this share of the beat's height. */
  private static final double LEAST_RISE = 0.005;

  /** The points of every beat whose foot is in the signal. */
  public static List<BeatPoints> find(Signal signal, Band band) {
    Pulse pulse = Pulse.of(signal, band);
    return pulse == null ? List.of() : of(pulse);
  }

  /** The indices of all the points that are present, in order. */
  public static int[] indices(Signal signal, Band band) {
    return find(signal, band).stream()
        .flatMapToInt(beat -> IntStream.of(beat.foot, beat.peak, beat.notch, beat.secondPeak))
        .filter(index -> index != ABSENT)
        .toArray();
  }

  static List<BeatPoints> of(Pulse pulse) {
    double[] wave = pulse.wave().samples();
    double rateHz = pulse.wave().rateHz();
    double[] times = pulse.beats().timesSeconds();
    double[] intervals = pulse.beats().intervalsSeconds();
    if (intervals.length == 0) {
      return List.of();
    }
    int[] peaks = new int[times.length];
    int[] feet = new int[times.length + 1];
    int reach = (int) Math.round(PEAK_SECONDS * rateHz);
    for (int i = 0; i < times.length; i++) {
      int near = (int) Math.round(times[i] * rateHz);
      peaks[i] = extreme(wave, near - reach, near + reach, 1);
      int back = (int) Math.round(FOOT_SHARE * intervals[Math.max(0, i - 1)] * rateHz);
      feet[i] = extreme(wave, peaks[i] - back, peaks[i], -1);
    }
    int lastPeak = times.length - 1;
    feet[times.length] =
        Math.min(wave.length - 1, feet[lastPeak] + (int) (intervals[lastPeak - 1] * rateHz));
    return IntStream.range(0, times.length)
        .filter(i -> feet[i] > 0)
        .mapToObj(i -> between(wave, feet[i], peaks[i], feet[i + 1]))
        .toList();
  }

  /** Takes the largest rebound after the peak for the notch and the second peak. */
  static BeatPoints between(double[] wave, int foot, int peak, int end) {
    BeatPoints best = new BeatPoints(foot, peak, ABSENT, ABSENT);
    double bestRise = LEAST_RISE * (wave[peak] - wave[foot]);
    int low = peak;
    // The last fifth of a beat is the flat run into the next foot, where noise makes rebounds.
    for (int i = peak + 1; i < end - (end - foot) / 5; i++) {
      low = wave[i] < wave[low] ? i : low;
      if (low > peak && wave[i] - wave[low] > bestRise && wave[i] >= wave[i + 1]) {
        bestRise = wave[i] - wave[low];
        best = new BeatPoints(foot, peak, low, i);
      }
    }
    return best;
  }

  /** The highest sample (side 1) or the lowest (side -1) between two indices, both included. */
  static int extreme(double[] wave, int from, int to, int side) {
    int best = Math.max(0, Math.min(from, wave.length - 1));
    for (int i = best; i <= Math.min(to, wave.length - 1); i++) {
      best = side * wave[i] > side * wave[best] ? i : best;
    }
    return best;
  }
}
