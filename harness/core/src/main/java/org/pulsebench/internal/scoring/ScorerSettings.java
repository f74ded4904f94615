package org.pulsebench.internal.scoring;

import org.pulsebench.api.Band;

/** Every choice that the scorer leaves to a protocol. */
public record ScorerSettings(Readout readout, Band band, ReferenceRate referenceRate) {
  public static final ScorerSettings DEFAULT =
      new ScorerSettings(Readout.BEATS, Band.DEFAULT, ReferenceRate.WAVEFORM);

  public boolean needsOximeter() {
    return referenceRate == ReferenceRate.OXIMETER;
  }
}
