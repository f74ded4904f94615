package org.pulsebench.internal.protocol;

import org.pulsebench.api.Band;

/**
 * What the protocol says about which windows are scored.
 *
 * @param contextSeconds how much more a method may see on each side
 * @param whole whether a recording is one window, whatever the length and step
 * @param needsOximeter whether the reference rate is the sensor's own
 * @param band a window whose reference is plainly outside it is left out
 * @param leastQuality a window whose reference waveform has a lower quality is left out; 0 for none
 */
public record WindowRules(
    double windowSeconds,
    double stepSeconds,
    double contextSeconds,
    boolean whole,
    boolean needsOximeter,
    Band band,
    double leastQuality) {
  /** A given rate this near the band is still read, since the band's ends are rates too. */
  private static final double BAND_SLACK = 1.03;

  /** Whether a rate that the reference gives is plainly outside the band. */
  public static boolean excludes(Band band, double bpm) {
    return bpm < band.lowBpm() / BAND_SLACK || bpm > band.highBpm() * BAND_SLACK;
  }

  /** Sliding windows with no context, and no limit on the reference's quality. */
  public static WindowRules sliding(
      double windowSeconds, double stepSeconds, boolean needsOximeter, Band band) {
    return new WindowRules(windowSeconds, stepSeconds, 0, false, needsOximeter, band, 0);
  }
}
