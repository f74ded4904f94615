package org.pulsebench.internal.models.features;

/** A window that is prepared as a whole, and handed to a network in parts. */
public interface WindowInput {
  /** Beyond the window's end, its last sample is held. */
  Features part(int from, int count);
}
