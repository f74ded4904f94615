package org.pulsebench.internal.scoring;

import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Detrend;
import org.pulsebench.internal.signal.FirstOrderBandPass;
import org.pulsebench.internal.signal.Fourier;
import org.pulsebench.internal.signal.Samples;

/**
 * The two readouts of rPPG-Toolbox, which a few lines of SciPy repeat. They are here to be checked
 * against, so they keep its faults: nothing is refined, and no harmonic is recognised.
 *
 * @param peaksBpm NaN if there are under two maxima
 */
record PlainRates(double fftBpm, double peaksBpm) {
  /** The cut-off that a smoothness prior of lambda 100 has at 30 Hz. */
  private static final double TREND_HZ = 30 * Math.acos(1 - 0.5 / 100) / (2 * Math.PI);

  static PlainRates of(Signal signal, Band band) {
    Signal level =
        Detrend.smoothnessPrior(signal.with(Samples.standardised(signal.samples())), TREND_HZ);
    Signal wave = FirstOrderBandPass.apply(level, band.lowHz(), band.highHz());
    return new PlainRates(60 * highestBinHz(wave, band), 60 * maximaHz(wave));
  }

  /** A band that falls between two bins gets the one above it. */
  private static double highestBinHz(Signal wave, Band band) {
    int size = Fourier.sizeFor(wave.length());
    Fourier fourier = new Fourier(size);
    double[] power = new double[fourier.bins()];
    fourier.power(wave.samples(), power);
    double binHz = wave.rateHz() / size;
    int best = (int) Math.min(power.length - 1, Math.ceil(band.lowHz() / binHz));
    for (int bin = best; bin < power.length && bin * binHz <= band.highHz(); bin++) {
      best = power[bin] > power[best] ? bin : best;
    }
    return best * binHz;
  }

  private static double maximaHz(Signal wave) {
    int[] maxima = Samples.maxima(wave.samples());
    int last = maxima.length - 1;
    return last < 1 ? Double.NaN : wave.rateHz() * last / (maxima[last] - maxima[0]);
  }
}
