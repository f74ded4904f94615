package org.pulsebench.internal.beats;

import java.util.Arrays;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Samples;

/**
 * Finds systolic peaks. Every beat is a local maximum of the band-passed waveform, placed between
 * samples. Of all the maxima, dynamic programming keeps the sequence that is tallest for its
 * irregularity, so a second wave or a burst of noise is passed over and a premature beat is not.
 */
public final class BeatFinder {
  /** The cost of an interval, in local standard deviations, per squared log of its excess. */
  private static final double STIFFNESS = 5;

  /** Longer intervals, in periods, are breaks. All breaks cost the same. */
  private static final double BREAK_PERIODS = 2.5;

  /** A peak this near an end owes its place to the predicted samples. */
  private static final double EDGE_SECONDS = 0.1;

  /** The low-pass corner over the band's top: 5 Hz by default, which keeps a peak's place. */
  private static final double LOW_PASS = 1.5;

  private BeatFinder() {}

  /** The beats' times in seconds; none if the signal is flat or not finite. */
  public static double[] find(Signal signal, Band band) {
    Pulse pulse = Pulse.of(signal, band);
    return pulse == null ? new double[0] : pulse.beats().timesSeconds();
  }

  /**
   * The search runs on into the predicted ends, so a beat cut in half is not read as a whole one.
   */
  static Beats find(BandPass filter, Band band) {
    Signal wave = filter.continued(BandPass.lowCornerHz(band), LOW_PASS * band.highHz());
    int pad = filter.pad();
    int length = wave.length() - 2 * pad;
    Signal even = Loudness.evened(wave);
    PeriodGuide guide = PeriodGuide.of(even.slice(pad, length), band);
    int[] peaks = maxima(wave.samples(), even.samples());
    double[] times = new double[peaks.length];
    double[] heights = new double[peaks.length];
    double[] samples = wave.samples();
    for (int i = 0; i < peaks.length; i++) {
      int at = peaks[i];
      double offset = Samples.vertexOffset(samples[at - 1], samples[at], samples[at + 1]);
      times[i] = (at + offset - pad) / wave.rateHz();
      heights[i] = even.samples()[at];
    }
    double end = Math.max(EDGE_SECONDS, (length - 1) / wave.rateHz() - EDGE_SECONDS);
    return new Beats(bestSequence(times, heights, guide)).within(EDGE_SECONDS, end);
  }

  private static int[] maxima(double[] wave, double[] even) {
    int[] peaks = new int[wave.length / 2];
    int count = 0;
    for (int i = 1; i < wave.length - 1; i++) {
      if (wave[i] > wave[i - 1] && wave[i] >= wave[i + 1] && even[i] != 0) {
        peaks[count++] = i;
      }
    }
    return Arrays.copyOf(peaks, count);
  }

  private static double[] bestSequence(double[] times, double[] heights, PeriodGuide guide) {
    int count = times.length;
    double[] scores = new double[count];
    int[] previous = new int[count];
    int far = 0;
    int bestFar = -1;
    for (int i = 0; i < count; i++) {
      double period = guide.periodSecondsAt(times[i]);
      for (; times[i] - times[far] > BREAK_PERIODS * period; far++) {
        bestFar = bestFar < 0 || scores[far] > scores[bestFar] ? far : bestFar;
      }
      double best = bestFar < 0 ? 0 : scores[bestFar] - cost(BREAK_PERIODS);
      previous[i] = bestFar;
      for (int j = far; j < i; j++) {
        double score = scores[j] - cost((times[i] - times[j]) / period);
        if (score > best) {
          best = score;
          previous[i] = j;
        }
      }
      scores[i] = best + heights[i];
    }
    int last = count - 1;
    for (int i = far; i < count; i++) {
      last = scores[i] > scores[last] ? i : last;
    }
    double[] sequence = new double[count];
    int first = count;
    for (int i = last; i >= 0; i = previous[i]) {
      sequence[--first] = times[i];
    }
    return Arrays.copyOfRange(sequence, first, count);
  }

  private static double cost(double periods) {
    double excess = Math.log(periods);
    return STIFFNESS * excess * excess;
  }
}
