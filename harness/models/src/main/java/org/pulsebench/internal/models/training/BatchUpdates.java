package org.pulsebench.internal.models.training;

/** The updates that a model makes for one batch, in their order. */
public interface BatchUpdates {
  /** The name of the network that ships. */
  String ESTIMATOR = "estimator";

  String DISCRIMINATOR = "discriminator";

  void play(Batch batch, LossMix mix, StepActions moves);
}
