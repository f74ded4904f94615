package org.pulsebench.internal.beats;

import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.internal.signal.Spectrum;

/**
 * One waveform as the scorer reads it, whether it is an estimate or a reference.
 *
 * @param wave free of drift and of noise above the pulse's harmonics, and standardised
 * @param spectrum the periodogram of that wave
 * @param spectralBpm the rate by the spectral readout
 * @param beats the systolic peaks
 */
public record Pulse(Signal wave, Spectrum spectrum, double spectralBpm, Beats beats) {
  /** The notch and the second peak lie below this frequency. */
  private static final double SHAPE_HZ = 10;

  /** The share of a signal that fades, so that its cut ends do not leak into the band. */
  public static final double TAPER = 0.2;

  /** What filtering leaves of a standardised straight line is far below this. */
  private static final double LEAST_SD = 1e-9;

  /** Reads a waveform; null if it is flat, a straight line or not finite. */
  public static @Nullable Pulse of(Signal signal, Band band) {
    BandPass filter = BandPass.of(signal.with(Samples.standardised(signal.samples())));
    Signal level =
        filter.between(BandPass.lowCornerHz(band), Math.max(SHAPE_HZ, 2 * band.highHz()));
    if (!(Samples.sd(level.samples()) > LEAST_SD)) {
      return null;
    }
    Signal wave = level.with(Samples.standardised(level.samples()));
    Spectrum spectrum = Spectrum.of(wave, TAPER);
    BeatFinder.Found found = BeatFinder.find(filter, band);
    double hz =
        found.plain() && found.beats().readable(band)
            ? SpectralRate.nearHz(spectrum, band, found.beats().bpm())
            : SpectralRate.hz(wave, spectrum, band);
    return new Pulse(wave, spectrum, 60 * hz, found.beats());
  }
}
