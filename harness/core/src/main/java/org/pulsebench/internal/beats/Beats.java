package org.pulsebench.internal.beats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;

/**
 * The beats of one waveform.
 *
 * @param timesSeconds rising, and counted from the first sample
 */
public record Beats(double[] timesSeconds) {
  /** An interval this many times the median spans beats that were not found. */
  private static final double LOST = 2.5;

  /** A shorter interval is no break, since a heart that has slowed down could have made it. */
  private static final double SLOWEST_SECONDS = 1.6;

  /** How far outside the band a rate may be read, since the band's ends are rates too. */
  private static final double BAND_SLACK = 1.1;

  public double[] intervalsSeconds() {
    return Samples.differences(timesSeconds);
  }

  /** 60 over the mean interval; NaN for fewer than two beats. */
  public double bpm() {
    return 60 / Samples.mean(intervalsSeconds());
  }

  Beats within(double fromSeconds, double toSeconds) {
    return new Beats(
        Arrays.copyOfRange(timesSeconds, firstFrom(fromSeconds), firstFrom(toSeconds)));
  }

  private int firstFrom(double seconds) {
    int found = Arrays.binarySearch(timesSeconds, seconds);
    return found >= 0 ? found : -found - 1;
  }

  /** The same beats on a clock that started some seconds before their first sample. */
  public Beats later(double seconds) {
    return new Beats(Arrays.stream(timesSeconds).map(time -> time + seconds).toArray());
  }

  /** A wave with a crest at each of two or more beats. The outer intervals go on repeating. */
  public Signal cosine(int length, double rateHz) {
    double[] samples = new double[length];
    for (int i = 0, next = 1; i < length; i++) {
      while (next < timesSeconds.length - 1 && timesSeconds[next] < i / rateHz) {
        next++;
      }
      double interval = timesSeconds[next] - timesSeconds[next - 1];
      samples[i] = Math.cos(2 * Math.PI * (i / rateHz - timesSeconds[next]) / interval);
    }
    return new Signal(samples, rateHz);
  }

  /** The runs of beats between long breaks. */
  public List<Beats> unbroken() {
    double[] intervals = intervalsSeconds();
    double longest = Math.max(SLOWEST_SECONDS, LOST * Samples.median(intervals));
    List<Beats> runs = new ArrayList<>();
    for (int from = 0, to = 1; to <= timesSeconds.length; to++) {
      if (to == timesSeconds.length || intervals[to - 1] > longest) {
        runs.add(new Beats(Arrays.copyOfRange(timesSeconds, from, to)));
        from = to;
      }
    }
    return runs;
  }

  /** Whether there are three or more, with no long break, at a rate within the band. */
  public boolean readable(Band band) {
    return timesSeconds.length >= 3 && isWithin(bpm(), band) && unbroken().size() == 1;
  }

  static boolean isWithin(double bpm, Band band) {
    return bpm > band.lowBpm() / BAND_SLACK && bpm < band.highBpm() * BAND_SLACK;
  }
}
