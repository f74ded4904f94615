package org.pulsebench.internal.beats;

import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Spectrum;

/** The spectral readout: the highest peak in the band, unless it is a slow pulse's harmonic. */
final class SpectralRate {
  /** A rate at the very end of the band may have its peak's bin this far outside. */
  static final double BAND_SLACK = 1.03;

  /** The peak of plain beats lies within this ratio of their rate, and no harmonic does. */
  private static final double NEAR_BEATS = 1.4;

  private SpectralRate() {}

  static double hz(Signal wave, Spectrum spectrum, Band band) {
    return Subharmonic.fundamentalHz(wave, spectrum, highestHz(spectrum, band, band), band);
  }

  /** The highest peak that beats of a known rate, readable in the band, can have made. */
  static double nearHz(Spectrum spectrum, Band band, double bpm) {
    Band near =
        new Band(
            Math.max(band.lowBpm(), bpm / NEAR_BEATS), Math.min(band.highBpm(), bpm * NEAR_BEATS));
    return highestHz(spectrum, band, near);
  }

  private static double highestHz(Spectrum spectrum, Band band, Band within) {
    double bestHz = within.lowHz();
    double best = -1;
    for (double hz : peaksHz(spectrum, within)) {
      // The power response of the customary filter: a zero-phase high-pass of order 2 at the band's
      // edge. Without it, what is left of the drift wins there.
      double gain = 1 / (1 + Math.pow(band.lowHz() / hz, 4));
      double power = spectrum.powerAt(hz) * gain * gain;
      if (power > best) {
        best = power;
        bestHz = hz;
      }
    }
    return bestHz;
  }

  /** The peaks in the band; if it has none, its highest point. */
  static double[] peaksHz(Spectrum spectrum, Band band) {
    double[] peaks = spectrum.peaksHz(band.lowHz() / BAND_SLACK, band.highHz() * BAND_SLACK);
    return peaks.length > 0 ? peaks : new double[] {spectrum.peakHz(band.lowHz(), band.highHz())};
  }
}
