package org.pulsebench.internal.beats;

import java.util.Arrays;
import org.pulsebench.api.Band;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Spectrum;
/** The period that beats are expected to keep, from the spectra of overlapping blocks. */
record PeriodGuide(double firstSeconds, double stepSeconds, double[] periodsSeconds) {
  private static final double BLOCK_SECONDS = 10;
  private static final double STEP_SECONDS = 2.5;

  /** A block's period is the median of its own and this many on each side. */
  private static final int NEIGHBOURS = 2;

  static PeriodGuide of(Signal wave, Band band) {
    int block = (int) Math.ceil(BLOCK_SECONDS * wave.rateHz());
    int steps = (int) ((wave.seconds() - BLOCK_SECONDS) / STEP_SECONDS);
    if (steps < 2) {
      return new PeriodGuide(0, 1, new double[] {1 / rateHz(wave, band)});
    }
    double step = (double) (wave.length() - block) / steps;
    double[] own = new double[steps + 1];
    Arrays.setAll(own, i -> 1 / rateHz(wave.slice((int) (i * step), block), band));
    double[] periods = new double[own.length];
    int span = Math.min(2 * NEIGHBOURS + 1, own.length);
    for (int i = 0; i < own.length; i++) {
      int from = Math.max(0, Math.min(i - NEIGHBOURS, own.length - span));
      periods[i] = Samples.median(Arrays.copyOfRange(own, from, from + span));
    }
    return new PeriodGuide(BLOCK_SECONDS / 2, step / wave.rateHz(), periods);
  }

  double periodSecondsAt(double seconds) {
    long block = Math.round((seconds - firstSeconds) / stepSeconds);
    return periodsSeconds[(int) Math.max(0, Math.min(periodsSeconds.length - 1, block))];
  }

  /** The peak with the most power around it and around its second harmonic. */
  private static double rateHz(Signal block, Band band) {
    Spectrum spectrum = Spectrum.of(block, Pulse.TAPER);
    double bestHz = spectrum.peakHz(band.lowHz(), band.highHz());
    double best = 0;
    for (double hz : spectrum.peaksHz(0.97 * band.lowHz(), 1.03 * band.highHz())) {
      double own = around(spectrum, hz, 0.15);
      double harmonic = Math.min(0.5 * own, around(spectrum, 2 * hz, 0.15));
      double support = (own + 1 * harmonic) * Math.pow(hz, 0.5);
      if (support > best) {
        best = support;
        bestHz = hz;
      }
    }
    return Harmonics.fundamentalHz(spectrum, bestHz, band, block.seconds());
  }

  /** The power under a triangle, which gathers a peak that a changing rate has spread. */
  private static double around(Spectrum spectrum, double hz, double reachHz) {
    double sum = 0;
    int reach = (int) (reachHz / spectrum.binHz());
    for (int k = -reach; k <= reach; k++) {
      double offsetHz = k * spectrum.binHz();
      sum += (1 - Math.abs(offsetHz) / reachHz) * spectrum.powerAt(Math.abs(hz + offsetHz));
    }
    return sum;
  }
}
