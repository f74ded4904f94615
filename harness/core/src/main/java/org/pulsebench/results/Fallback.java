package org.pulsebench.results;

/** What stood in when a waveform's heart rate could not be read as the protocol asks. */
public enum Fallback {
  NONE,
  /** Beats could not be read, so the spectral peak was used. */
  SPECTRUM,
  /** The output was flat or not finite, and was charged as 75 bpm. */
  CONSTANT
}
