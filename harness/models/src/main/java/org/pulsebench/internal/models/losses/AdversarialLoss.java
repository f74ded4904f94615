package org.pulsebench.internal.models.losses;

import java.util.Optional;
import org.pulsebench.model.Loss;
import org.pulsebench.model.Outputs;
import org.pulsebench.model.Part;
import org.pulsebench.model.Tensor;

/** The generator's side of the game that the model's paper plays. */
public final class AdversarialLoss implements Loss {
  @Override
  public String name() {
    return "adversarial";
  }

  @Override
  public String description() {
    return "How far the discriminator is from taking the estimate for real (the three GANs)";
  }

  @Override
  public Optional<Part> needs() {
    return Optional.of(Part.DISCRIMINATOR);
  }

  @Override
  public Tensor of(Outputs outputs) {
    return outputs.adversary().cost(outputs.of(Part.DISCRIMINATOR), true);
  }
}
