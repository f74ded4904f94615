package org.pulsebench.internal.beats;

import java.util.Arrays;
import org.pulsebench.api.Band;
import org.pulsebench.internal.signal.Samples;
/**
 * The beats of one waveform.
 *
 * @param timesSeconds rising, and counted from the first sample
 */
public record Beats(double[] timesSeconds) {
  /** An interval this many times the median spans beats that were not found. */
  private static final double LOST = 2.5;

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
    return new Beats(Arrays.copyOfRange(timesSeconds, firstFrom(fromSeconds), firstFrom(toSeconds)));
  }

  private int firstFrom(double seconds) {
    int found = Arrays.binarySearch(timesSeconds, seconds);
    return found >= 0 ? found : -found - 1;
  }

  /** The same beats on a clock that started some seconds before their first sample. */
  public Beats later(double seconds) {
    return new Beats(Arrays.stream(timesSeconds).map(time -> time + seconds).toArray());
  }

  /** Whether there are three or more, with no long break, at a rate within the band. */
  public boolean readable(Band band) {
    double[] intervals = intervalsSeconds();
    if (intervals.length < 2) {
      return false;
    }
    double longest = LOST * Samples.median(intervals);
    double bpm = bpm();
    return bpm > band.lowBpm() / BAND_SLACK
        && bpm < band.highBpm() * BAND_SLACK
        && Arrays.stream(intervals).allMatch(interval -> interval < longest);
  }
}
