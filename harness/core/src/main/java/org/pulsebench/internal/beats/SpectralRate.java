package org.pulsebench.internal.beats;

import org.pulsebench.api.Band;
import org.pulsebench.internal.signal.Spectrum;

/** The spectral readout: the highest peak in the band, unless it is a slow pulse's harmonic. */
final class SpectralRate {
  /** A rate at the very end of the band may have its peak's bin this far outside. */
  private static final double BAND_SLACK = 1.03;

  /** A fundamental has at least this share of its strongest harmonic's power. */
  private static final double LEAST_POWER = 0.1;

  /** The harmonics together hold at least this share of the power around them. */
  private static final double LEAST_SHARE = 0.7;

  private SpectralRate() {}

  static double hz(Spectrum spectrum, Band band, double seconds) {
    double bestHz = band.lowHz();
    double best = -1;
    for (double hz : peaksHz(spectrum, band)) {
      // The power response of the customary filter: a zero-phase high-pass of order 2 at the band's
      // edge. Without it, what is left of the drift wins there.
      double gain = 1 / (1 + Math.pow(band.lowHz() / hz, 4));
      double power = spectrum.powerAt(hz) * gain * gain;
      if (power > best) {
        best = power;
        bestHz = hz;
      }
    }
    return fundamentalHz(spectrum, bestHz, band, seconds);
  }

  /** The peaks in the band; if it has none, its highest point. */
  static double[] peaksHz(Spectrum spectrum, Band band) {
    double[] peaks = spectrum.peaksHz(band.lowHz() / BAND_SLACK, band.highHz() * BAND_SLACK);
    return peaks.length > 0 ? peaks : new double[] {spectrum.peakHz(band.lowHz(), band.highHz())};
  }

  /**
   * A half or a third of a peak's frequency, if a peak stands just there and the series explains
   * the spectrum; else the peak's own. Noise seldom meets both conditions.
   */
  static double fundamentalHz(Spectrum spectrum, double peakHz, Band band, double seconds) {
    double lobeHz = Math.max(0.1, 1 / seconds);
    for (int divisor = 2;
        divisor <= 3 && peakHz / divisor >= band.lowHz() / BAND_SLACK;
        divisor++) {
      double hz = peakHz / divisor;
      double foundHz = spectrum.peakHz(hz - lobeHz, hz + lobeHz);
      if (Math.abs(foundHz - hz) < lobeHz / 2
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
