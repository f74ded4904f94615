package org.pulsebench.api;

/** What a model reads. */
public enum ModelInput {
  /** The method's rough signal. */
  ROUGH,
  /** The regions of {@link Frames#grid}. */
  REGIONS,
  /** The crop of each frame. */
  PIXELS
}
