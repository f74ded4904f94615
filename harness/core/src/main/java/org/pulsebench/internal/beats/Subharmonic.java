package org.pulsebench.internal.beats;

import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Spectrum;

/**
 * Tells a slow pulse whose harmonic outweighs it from a fast pulse on drift or breathing. Those can
 * put a peak at half the rate, but only the pulse itself keeps step with it.
 */
final class Subharmonic {
  /** A fundamental has at least this share of its strongest harmonic's power. */
  private static final double LEAST_POWER = 0.1;

  /** The harmonics together hold at least this share of the power around them. */
  private static final double LEAST_SHARE = 0.7;

  private static final double LEAST_LOCK = 0.85;

  private Subharmonic() {}

  /** A half or a third of a peak's frequency, if that is the pulse's rate; else the peak's own. */
  static double fundamentalHz(Signal wave, Spectrum spectrum, double peakHz, Band band) {
    double lowestHz = band.lowHz() / SpectralRate.BAND_SLACK;
    double lobeHz = Math.max(0.1, 1 / wave.seconds());
    for (int divisor = 2; divisor <= 3 && peakHz / divisor >= lowestHz; divisor++) {
      double hz = peakHz / divisor;
      double foundHz = spectrum.peakHz(hz - lobeHz, hz + lobeHz);
      if (Math.abs(foundHz - hz) < lobeHz / 2
          && spectrum.powerAt(foundHz) > LEAST_POWER * spectrum.powerAt(peakHz)
          && share(spectrum, hz, divisor, lobeHz) > LEAST_SHARE
          && lock(wave, hz, divisor) > LEAST_LOCK) {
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

  /**
   * How steadily the phase at a frequency keeps step with the phase of its harmonic, from one cycle
   * to the next: 1 for one repeated shape, even if its rate wanders.
   */
  private static double lock(Signal wave, double hz, int harmonic) {
    int length = (int) Math.round(wave.rateHz() / hz);
    Phasor sum = Phasor.ZERO;
    double total = 0;
    for (int from = 0; from + length <= wave.length(); from += Math.max(1, length / 2)) {
      Phasor low = Phasor.of(wave.samples(), from, length, 1.0 / length);
      Phasor high = Phasor.of(wave.samples(), from, length, (double) harmonic / length);
      sum = sum.plus(low.turned((harmonic - 1) * low.angle() - high.angle()));
      total += Math.sqrt(low.power());
    }
    return Math.sqrt(sum.power()) / total;
  }
}
