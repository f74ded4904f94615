package org.pulsebench.internal.scoring;

/** How a heart rate is read from a waveform. */
public enum Readout {
  /** 60 over the mean interval between beats. */
  BEATS,
  /** The highest spectral peak in the band. */
  SPECTRUM
}
