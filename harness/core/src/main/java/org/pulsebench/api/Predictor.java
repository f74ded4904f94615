package org.pulsebench.api;

/** A method that is ready to be scored. One thread uses it at a time. */
public interface Predictor extends AutoCloseable {
  /** Returns the window's waveform, of its length and rate, rising with blood volume. */
  Signal predict(Frames window);

  @Override
  default void close() {}
}
