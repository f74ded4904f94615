package org.pulsebench.internal.models.torch;

/** A network in training, whether it is described in layers or came as a file. */
public interface TrainableNetwork {
  AdamOptimizer optimizer();

  /** Its weights and running statistics. The same state gives the same bytes. */
  byte[] snapshot();

  /** Takes on a {@link #snapshot}, before the network's first use. */
  void restore(byte[] snapshot);

  /** Whether every weight is still a number. */
  default boolean isFinite() {
    return optimizer().weightsAreFinite();
  }
}
