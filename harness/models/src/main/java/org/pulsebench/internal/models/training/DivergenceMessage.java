package org.pulsebench.internal.models.training;

import org.pulsebench.api.DivergenceException;

/** Words the end of a training whose numbers are no longer finite. */
final class DivergenceMessage {
  private DivergenceMessage() {}

  static DivergenceException of(String what, int epoch) {
    return new DivergenceException(
        "training stopped at a non-finite value: "
            + what
            + " of epoch "
            + epoch
            + "; lower train.learning_rate or the loss weights");
  }
}
