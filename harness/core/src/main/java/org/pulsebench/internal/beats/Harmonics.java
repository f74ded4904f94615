package org.pulsebench.internal.beats;

import org.pulsebench.api.Band;
import org.pulsebench.internal.signal.Spectrum;
/** Tells a slow pulse's harmonic from a fast pulse. */
final class Harmonics {
  /** A fundamental has at least this share of its strongest harmonic's power. */
  private static final double LEAST_POWER = 0.1;

  /** The harmonics together hold at least this share of the power around them. */
  private static final double LEAST_SHARE = 0.75;

  private Harmonics() {}

  /**
   * A half or a third of a peak's frequency, if a peak stands just there and the series explains the
   * spectrum; else the peak's own. Noise seldom meets both conditions.
   */
  static double fundamentalHz(Spectrum spectrum, double peakHz, Band band, double seconds) {
    double lobeHz = Math.max(0.1, 1 / seconds);
    for (int divisor = 2; divisor <= 3; divisor++) {
      double hz = peakHz / divisor;
      if (hz < 0.98 * band.lowHz()) {
        break;
      }
      double foundHz = spectrum.peakHz(hz - lobeHz, hz + lobeHz);
      if (Math.abs(foundHz - hz) < 0.3 * lobeHz
          && spectrum.powerAt(foundHz) > LEAST_POWER * spectrum.powerAt(peakHz)
          && share(spectrum, hz, divisor, lobeHz) > LEAST_SHARE) {
        return hz;
      }
    }
    return peakHz;
  }

  private static double share(Spectrum spectrum, double hz, int harmonics, double lobeHz) {
    double onSeries = 0;
    for (int k = 1; k <= harmonics; k++) {
      double width = Math.min(hz / 4, lobeHz * (1 + k) / 2);
      onSeries += spectrum.powerBetween(k * hz - width, k * hz + width);
    }
    return onSeries / spectrum.powerBetween(hz / 2, (harmonics + 0.5) * hz);
  }
}
