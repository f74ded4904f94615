package org.pulsebench.internal.beats;

import java.util.Arrays;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Spectrum;

/**
 * The rates that one block's spectrum suggests.
 *
 * @param hz each spectral peak in the band, rising; a harmonic is replaced by its fundamental
 * @param support the evidence for each, of which the largest is 1
 */
record RateCandidates(double[] hz, double[] support) {
  /** The half-width of the triangle that gathers a peak which a changing rate has spread. */
  private static final double REACH_HZ = 0.15;

  /** A second harmonic adds at most this share of its fundamental's own power. */
  private static final double HARMONIC_SHARE = 0.5;

  /** Support to this power serves as a probability. */
  private static final int SHARPNESS = 8;

  static RateCandidates of(Signal block, Band band) {
    Spectrum spectrum = Spectrum.of(block, Pulse.TAPER);
    double[] hz = SpectralRate.peaksHz(spectrum, band);
    double[] support = new double[hz.length];
    double explained = 0;
    for (int i = 0; i < hz.length; i++) {
      double own = around(spectrum, hz[i]);
      double harmonic = around(spectrum, 2 * hz[i]);
      support[i] = own + Math.min(HARMONIC_SHARE * own, harmonic);
      explained = Math.max(explained, own + harmonic);
    }
    RatePrior prior = RatePrior.of(spectrum, band, explained);
    int best = 0;
    for (int i = 0; i < hz.length; i++) {
      support[i] *= prior.weight(hz[i]);
      best = support[i] > support[best] ? i : best;
    }
    double most = support[best];
    Arrays.setAll(support, i -> most > 0 ? support[i] / most : 1);
    hz[best] = Subharmonic.fundamentalHz(block, spectrum, hz[best], band);
    return new RateCandidates(hz, support);
  }

  /** The weighted median, which is the choice of least expected absolute error. */
  double likeliestHz() {
    double[] weights = Arrays.stream(support).map(value -> Math.pow(value, SHARPNESS)).toArray();
    double left = Arrays.stream(weights).sum() / 2;
    int i = 0;
    for (; i < hz.length - 1 && weights[i] < left; i++) {
      left -= weights[i];
    }
    return hz[i];
  }

  private static double around(Spectrum spectrum, double hz) {
    double sum = 0;
    int reach = (int) (REACH_HZ / spectrum.binHz());
    for (int k = -reach; k <= reach; k++) {
      double offsetHz = k * spectrum.binHz();
      sum += (1 - Math.abs(offsetHz) / REACH_HZ) * spectrum.powerAt(Math.abs(hz + offsetHz));
    }
    return sum;
  }
}
