package org.pulsebench.internal.models.layers;

/** The network that ships: it turns a window's features into a pulse of the same length. */
public interface Architecture {
  /** Returns one channel and one row. */
  <T> T pulse(Layers<T> layers, T input);
}
