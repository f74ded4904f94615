package org.pulsebench.api;

/** Turns a region's colours into a pulse waveform, with no training and no reference. */
public interface RoughMethod<S extends Record> extends Plugin<S> {
  /**
   * Returns a waveform of the input's length and rate that rises with blood volume. The same input
   * gives the same output, and the input is not written to.
   */
  Signal extract(Rgb colours, double rateHz, Band band, S settings);
}
