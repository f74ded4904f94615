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
    double bpm = 60 / Samples.mean(intervals);
    return bpm > band.lowBpm() / BAND_SLACK
        && bpm < band.highBpm() * BAND_SLACK
        && Arrays.stream(intervals).allMatch(interval -> interval < longest);
  }
}
