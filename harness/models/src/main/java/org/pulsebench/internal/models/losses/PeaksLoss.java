package org.pulsebench.internal.models.losses;

import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.BeatPoints;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.model.Loss;
import org.pulsebench.model.Outputs;
import org.pulsebench.model.Tensor;

/** The palm paper's term at the characteristic points of the reference's beats. */
public final class PeaksLoss implements Loss {
  @Override
  public String name() {
    return "peaks";
  }

  @Override
  public String description() {
    return "Mean absolute difference at the reference's feet, peaks, notches and second peaks";
  }

  @Override
  public Tensor of(Outputs outputs) {
    Tensor reference = outputs.reference();
    int length = reference.length();
    float[] values = reference.values();
    float[] mask = new float[values.length];
    int points = 0;
    for (int from = 0; from < values.length; from += length) {
      Signal label = Features.signal(values, from, length, outputs.rateHz());
      for (int index : BeatPoints.indices(label, outputs.band())) {
        points += mask[from + index] == 0 ? 1 : 0;
        mask[from + index] = 1;
      }
    }
    return outputs
        .estimate()
        .minus(reference)
        .abs()
        .times(reference.constant(mask, values.length / length, length))
        .mean()
        .times((double) values.length / Math.max(1, points));
  }
}
