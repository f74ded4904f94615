package org.pulsebench.internal.models.losses;

import java.util.Optional;
import org.pulsebench.model.Loss;
import org.pulsebench.model.Outputs;
import org.pulsebench.model.Part;
import org.pulsebench.model.Tensor;

/** Dual-GAN's equation 5. */
public final class ReconstructionLoss implements Loss {
  @Override
  public String name() {
    return "reconstruction";
  }

  @Override
  public String description() {
    return "One minus the correlation of the reference with the pulse in its generated map (dual-gan)";
  }

  @Override
  public Optional<Part> needs() {
    return Optional.of(Part.MAP_GENERATOR);
  }

  @Override
  public Tensor of(Outputs outputs) {
    return PearsonLoss.between(outputs.of(Part.MAP_GENERATOR), outputs.reference());
  }
}
