package org.pulsebench.internal.models.losses;

import org.pulsebench.model.Loss;
import org.pulsebench.model.Outputs;
import org.pulsebench.model.Tensor;

/** Dual-GAN's equation 1. */
public final class PearsonLoss implements Loss {
  @Override
  public String name() {
    return "pearson";
  }

  @Override
  public String description() {
    return "One minus the correlation with the reference";
  }

  @Override
  public Tensor of(Outputs outputs) {
    return between(outputs.estimate(), outputs.reference());
  }

  static Tensor between(Tensor first, Tensor second) {
    return first.standardised().times(second.standardised()).mean().times(-1).plus(1);
  }
}
