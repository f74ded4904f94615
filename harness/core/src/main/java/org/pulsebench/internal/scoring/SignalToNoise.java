package org.pulsebench.internal.scoring;

import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.internal.signal.Spectrum;
import org.pulsebench.internal.signal.Tone;

/**
 * The power at the true rate and its second harmonic, over the rest of the pulse filter's band.
 *
 * <p>In a short window a tone's own power leaks out of so narrow a template, which would cap the
 * ratio near 11 dB. So the strongest tone in each part of the template is fitted, counted as signal
 * and taken out, and only what is left is shared out by its spectrum.
 */
final class SignalToNoise {
  /** De Haan's template: this far around the rate, and twice as far around its second harmonic. */
  private static final double TEMPLATE_HZ = 0.1;

  private SignalToNoise() {}

  static @Nullable Double db(Pulse estimate, double trueBpm, Band band) {
    double lowHz = BandPass.lowCornerHz(band);
    double highHz = BandPass.highCornerHz(band);
    double hz = trueBpm / 60;
    Signal rest = estimate.wave();
    double signal = 0;
    for (int harmonic = 1; harmonic <= 2; harmonic++) {
      double peakHz = highestPeakHz(estimate.spectrum(), harmonic * hz, harmonic * TEMPLATE_HZ);
      if (peakHz > 0) {
        Signal tone = Tone.fit(rest, peakHz);
        rest = minus(rest, tone);
        // A harmonic above the band is not counted, and must not leak into it either.
        if (peakHz >= lowHz && peakHz <= highHz) {
          signal += Samples.dot(tone.samples(), tone.samples());
        }
      }
    }
    Spectrum spectrum = Spectrum.of(rest, Pulse.TAPER);
    double perPower = Spectrum.energyPerPower(rest.length(), Pulse.TAPER);
    double noise = 0;
    for (int bin = (int) Math.ceil(lowHz / spectrum.binHz());
        bin < spectrum.power().length && bin * spectrum.binHz() <= highHz;
        bin++) {
      double at = bin * spectrum.binHz();
      if (Math.abs(at - hz) <= TEMPLATE_HZ || Math.abs(at - 2 * hz) <= 2 * TEMPLATE_HZ) {
        signal += perPower * spectrum.power()[bin];
      } else {
        noise += perPower * spectrum.power()[bin];
      }
    }
    return WaveMetrics.defined(10 * Math.log10(signal / noise));
  }

  /** 0 if there is no peak so near. */
  private static double highestPeakHz(Spectrum spectrum, double hz, double reachHz) {
    double bestHz = 0;
    for (double peakHz : spectrum.peaksHz(hz - reachHz, hz + reachHz)) {
      if (bestHz == 0 || spectrum.powerAt(peakHz) > spectrum.powerAt(bestHz)) {
        bestHz = peakHz;
      }
    }
    return bestHz;
  }

  private static Signal minus(Signal signal, Signal part) {
    double[] rest = new double[signal.length()];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = signal.samples()[i] - part.samples()[i];
    }
    return signal.with(rest);
  }
}
