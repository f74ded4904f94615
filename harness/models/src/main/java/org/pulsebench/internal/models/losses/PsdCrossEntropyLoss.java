package org.pulsebench.internal.models.losses;

import org.pulsebench.model.Loss;
import org.pulsebench.model.Outputs;
import org.pulsebench.model.Tensor;

/** Dual-GAN's equation 2, over bins of 1 bpm across the protocol's band. */
public final class PsdCrossEntropyLoss implements Loss {
  @Override
  public String name() {
    return "psd_cross_entropy";
  }

  @Override
  public String description() {
    return "Minus the log of the share of the band's power at the reference's heart rate";
  }

  @Override
  public boolean needsWaveform() {
    return false;
  }

  @Override
  public Tensor of(Outputs outputs) {
    int bins = (int) (outputs.band().highBpm() - outputs.band().lowBpm()) + 1;
    Tensor wave = outputs.estimate().standardised();
    Tensor angles = angles(outputs, bins);
    Tensor power =
        wave.matrixProduct(new Tensor(angles.array().cos()))
            .square()
            .plus(wave.matrixProduct(new Tensor(angles.array().sin())).square());
    Tensor atTarget = power.times(targets(outputs, bins)).meanOfEach();
    return power.meanOfEach().log().minus(atTarget.log()).mean();
  }

  /** The phase of each bin at each sample, shaped (time, bins). */
  private static Tensor angles(Outputs outputs, int bins) {
    int length = outputs.estimate().length();
    float[] angles = new float[length * bins];
    for (int i = 0; i < length; i++) {
      for (int bin = 0; bin < bins; bin++) {
        double cycles = i * (outputs.band().lowBpm() + bin) / (60 * outputs.rateHz());
        angles[i * bins + bin] = (float) (2 * Math.PI * (cycles - (long) cycles));
      }
    }
    return outputs.estimate().constant(angles, length, bins);
  }

  private static Tensor targets(Outputs outputs, int bins) {
    float[] ratesBpm = outputs.referenceBpm().values();
    float[] oneHot = new float[ratesBpm.length * bins];
    for (int i = 0; i < ratesBpm.length; i++) {
      int bin = (int) Math.round(ratesBpm[i] - outputs.band().lowBpm());
      oneHot[i * bins + Math.max(0, Math.min(bins - 1, bin))] = 1;
    }
    return outputs.estimate().constant(oneHot, ratesBpm.length, bins);
  }
}
