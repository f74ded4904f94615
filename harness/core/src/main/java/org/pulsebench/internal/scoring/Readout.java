package org.pulsebench.internal.scoring;

import java.util.Locale;
import org.pulsebench.results.ReadoutRates;

/** How a heart rate is read from a waveform. */
public enum Readout {
  /** 60 over the mean interval between beats. */
  BEATS,
  /** The spectral peak that stands for the pulse. */
  SPECTRUM,
  /** The highest bin of a periodogram, as rPPG-Toolbox reads it. */
  PLAIN_FFT,
  /** 60 over the mean distance of all local maxima, as rPPG-Toolbox reads it. */
  PLAIN_PEAKS;

  /** As a spec spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** This readout's rate among the four. */
  public double bpm(ReadoutRates rates) {
    return switch (this) {
      case BEATS -> rates.beatsBpm();
      case SPECTRUM -> rates.spectrumBpm();
      case PLAIN_FFT -> rates.plainFftBpm();
      case PLAIN_PEAKS -> rates.plainPeaksBpm();
    };
  }
}
