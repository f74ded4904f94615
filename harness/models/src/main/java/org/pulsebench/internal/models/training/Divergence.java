package org.pulsebench.internal.models.training;

import org.pulsebench.api.InputException;

/** Words the end of a training whose numbers are no longer finite. */
final class Divergence {
  private Divergence() {}

  static InputException of(String what, int epoch) {
    return new InputException(
        "training stopped at a non-finite value: "
            + what
            + " of epoch "
            + epoch
            + "; lower train.learning_rate or the loss weights");
  }
}
