package org.pulsebench.internal.beats;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pulsebench.api.Band;
import org.pulsebench.internal.signal.Spectrum;

/**
 * Weighs a block's spectral peaks against its noise. Drift crowds a band's low end and sensor noise
 * its top, so a peak counts for less where the noise is high, and far from the band's middle.
 *
 * @param noise the share of the power that no pulse explains; a clean block has next to no prior
 * @param slope how steeply the spectrum falls: power goes as frequency to minus this
 */
record RatePrior(double noise, double slope, double centreHz) {
  /** In pure noise, rates are expected within this log ratio of the band's geometric centre. */
  private static final double WIDTH = 0.6;

  /** One block gives a poor fit, which the pulse and any earlier filter steepen. */
  private static final double SLOPE_TRUST = 0.5;

  private static final double STEEPEST = 3;
  private static final int POINTS = 28;

  static RatePrior of(Spectrum spectrum, Band band, double pulsePower) {
    double noise = 1 - pulsePower / spectrum.powerBetween(0, 2 * band.highHz());
    double slope = SLOPE_TRUST * slope(spectrum, band);
    return new RatePrior(
        noise > 0 ? noise : 0,
        slope > 0 ? Math.min(STEEPEST, slope) : 0,
        Math.sqrt(band.lowHz() * band.highHz()));
  }

  double weight(double hz) {
    double distance = Math.log(hz / centreHz);
    return Math.exp(noise * (slope * distance - distance * distance / (2 * WIDTH * WIDTH)));
  }

  private static double slope(Spectrum spectrum, Band band) {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < POINTS; i++) {
      double hz = band.lowHz() + (i + 0.5) * (band.highHz() - band.lowHz()) / POINTS;
      if (spectrum.powerAt(hz) > 0) {
        line.addData(Math.log(hz), Math.log(spectrum.powerAt(hz)));
      }
    }
    return -line.getSlope();
  }
}
