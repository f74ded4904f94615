package org.pulsebench.model;

import java.util.Optional;

/**
 * A term that a spec's {@code loss} map can weigh. {@link ServiceLoader} finds implementations.
 * They are stateless, and must give the same value for the same batch.
 */
public interface Loss {
  /** The name in a spec, in snake case. */
  String name();

  /** One line for {@code pulsebench list}. */
  String description();

  /** The part that a model must have. A loss that needs none works with every model. */
  default Optional<Part> needs() {
    return Optional.empty();
  }

  /** False for a loss that reads {@link Outputs#referenceBpm} but not the reference itself. */
  default boolean needsWaveform() {
    return true;
  }

  /** A scalar, lower when better, before the spec's weight. */
  Tensor of(Outputs outputs);
}
