package org.pulsebench.internal.models.losses;

import org.pulsebench.model.Loss;
import org.pulsebench.model.Outputs;
import org.pulsebench.model.Tensor;

/** The time-domain term of PulseGAN's equation 1, as a mean. */
public final class WaveformLoss implements Loss {
  @Override
  public String name() {
    return "waveform";
  }

  @Override
  public String description() {
    return "Mean absolute difference from the reference";
  }

  @Override
  public Tensor of(Outputs outputs) {
    return outputs.estimate().minus(outputs.reference()).abs().mean();
  }
}
