package org.pulsebench.internal.models.networks;

import ai.djl.ndarray.NDArray;
import java.util.List;
import java.util.Random;
import org.pulsebench.internal.models.torch.TorchLayers;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.training.Batch;
import org.pulsebench.model.Tensor;

/** Dual-GAN's networks that only training uses: G_phy, G_noise and the shared discriminator. */
record NoiseGan(double width, int noiseChannels) {
  private static final List<Integer> PULSE_DOWN = List.of(32, 64, 128, 256);
  private static final List<Integer> PULSE_UP = List.of(256, 128, 64);
  private static final List<Integer> NOISE_UP = List.of(64, 128, 64);
  private static final List<Integer> DISCRIMINATOR = List.of(64, 64, 128, 256, 512);
  private static final int LEVELS = 4;

  /** G_phy: a noise-free map, shaped like {@code real}, that holds a pulse. */
  NDArray pulseMap(TorchLayers layers, NDArray pulse, NDArray real) {
    NDArray x = pulse;
    for (int level = 0; level < LEVELS; level++) {
      x = MapBlocks.down(layers, "down" + level, x, Widths.scale(PULSE_DOWN.get(level), width));
    }
    return grow(layers, x, PULSE_UP, real);
  }

  /** G_noise: a map of noise, shaped like {@code real}. */
  NDArray noiseMap(TorchLayers layers, Random random, NDArray real) {
    int rows = halved(real.size(2), LEVELS);
    int length = halved(real.size(3), LEVELS);
    float[] z = new float[Math.toIntExact(real.size(0) * noiseChannels * rows * length)];
    for (int i = 0; i < z.length; i++) {
      z[i] = (float) random.nextGaussian();
    }
    NDArray latent =
        TorchSession.array(real.getManager(), z, real.size(0), noiseChannels, rows, length);
    return grow(layers, latent, NOISE_UP, real);
  }

  /**
   * A logit for each pair. The pulse is standardised because Pearson's loss leaves its scale free.
   */
  Tensor score(TorchLayers layers, Tensor pulse, NDArray map) {
    NDArray repeated = layers.growRows(Batch.signal(pulse.standardised()), layers.rows(map));
    NDArray x = layers.concat(map, repeated);
    for (int level = 0; level < DISCRIMINATOR.size(); level++) {
      x = MapBlocks.down(layers, "down" + level, x, Widths.scale(DISCRIMINATOR.get(level), width));
    }
    return Batch.flat(layers.dense("score", MapBlocks.average(layers, x), 1));
  }

  /** Four UpBlocks that double the rows too. The last has no ReLU, since maps can be negative. */
  private NDArray grow(TorchLayers layers, NDArray start, List<Integer> channels, NDArray real) {
    NDArray x = start;
    for (int level = 0; level < LEVELS; level++) {
      String name = "up" + level;
      x = MapBlocks.lengthen(layers, name, x);
      x = layers.growRows(x, halved(real.size(2), LEVELS - 1 - level));
      x =
          level < channels.size()
              ? layers.relu(
                  MapBlocks.refine(layers, name, x, Widths.scale(channels.get(level), width), 1))
              : MapBlocks.refine(layers, name, x, layers.channels(real), 1);
    }
    return layers.cropLike(x, real);
  }

  private static int halved(long size, int times) {
    return (int) ((size - 1) >> times) + 1;
  }
}
