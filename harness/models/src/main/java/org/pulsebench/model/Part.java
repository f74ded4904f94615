package org.pulsebench.model;

/** A part that only some models have, and that a loss may need. */
public enum Part {
  /** Gives scores for the estimate, shaped (batch, scores); higher looks more real. */
  DISCRIMINATOR,
  /** Gives heart rates in bpm, shaped (batch, 1). */
  RATE_HEAD,
  /**
   * Turns the reference into a region map. A loss that needs it trains that generator alone, and
   * the part gives the pulse that the estimator reads from the map, shaped (batch, time).
   */
  MAP_GENERATOR
}
