package org.pulsebench.results;

/** One waveform's heart rate under each of the four readouts, fallbacks included. */
public record ReadoutRates(
    double beatsBpm, double spectrumBpm, double plainFftBpm, double plainPeaksBpm) {
  /** A rate that no readout changes, such as an oximeter's. */
  public static ReadoutRates all(double bpm) {
    return new ReadoutRates(bpm, bpm, bpm, bpm);
  }
}
