package org.pulsebench.internal.models.losses;

import java.util.Optional;
import org.pulsebench.model.Loss;
import org.pulsebench.model.Outputs;
import org.pulsebench.model.Part;
import org.pulsebench.model.Tensor;

/** The first term of Dual-GAN's equation 3. */
public final class HeartRateLoss implements Loss {
  @Override
  public String name() {
    return "heart_rate";
  }

  @Override
  public String description() {
    return "Mean absolute error of the rate head, in bpm (dual-gan)";
  }

  @Override
  public Optional<Part> needs() {
    return Optional.of(Part.RATE_HEAD);
  }

  @Override
  public boolean needsWaveform() {
    return false;
  }

  @Override
  public Tensor of(Outputs outputs) {
    return outputs.of(Part.RATE_HEAD).minus(outputs.referenceBpm()).abs().mean();
  }
}
