package org.pulsebench.internal.models.losses;

import org.pulsebench.model.Loss;
import org.pulsebench.model.Outputs;
import org.pulsebench.model.Tensor;

/** The frequency-domain term of PulseGAN's equation 1, on orthonormal magnitudes. */
public final class SpectrumLoss implements Loss {
  @Override
  public String name() {
    return "spectrum";
  }

  @Override
  public String description() {
    return "Mean absolute difference between magnitude spectra";
  }

  @Override
  public Tensor of(Outputs outputs) {
    // A transform shorter than the window would silently cut it.
    int points = outputs.spectrumPoints();
    while (points < outputs.estimate().length()) {
      points *= 2;
    }
    Tensor estimate = outputs.estimate().centred().spectrum(points);
    Tensor reference = outputs.reference().centred().spectrum(points);
    return estimate.minus(reference).abs().mean().times(1 / Math.sqrt(points));
  }
}
