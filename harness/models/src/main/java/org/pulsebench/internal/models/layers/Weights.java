package org.pulsebench.internal.models.layers;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Random;

/** Supplies the values of a network's tensors. */
@FunctionalInterface
public interface Weights {
  float[] of(WeightSpec slot);

  /**
   * The values before training.
   *
   * @param sd the deviation of normal kernels with zero biases; 0 for PyTorch's default, which is
   *     uniform within one over the root of the fan-in
   */
  static Weights initial(long seed, double sd) {
    return slot -> {
      Random random = Seeds.stream(seed, slot.name());
      float[] values = new float[slot.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) draw(slot, sd, random);
      }
      return values;
    };
  }

  static Weights stored(Map<String, Weight> tensors) {
    return slot -> requireNonNull(tensors.get(slot.name()), slot.name()).values();
  }

  private static double draw(WeightSpec slot, double sd, Random random) {
    if (slot.fanIn() == 0) {
      return slot.constant();
    }
    if (sd == 0) {
      return (2 * random.nextFloat() - 1) / Math.sqrt(slot.fanIn());
    }
    return slot.kind() == WeightSpec.Kind.KERNEL ? sd * random.nextGaussian() : 0;
  }
}
