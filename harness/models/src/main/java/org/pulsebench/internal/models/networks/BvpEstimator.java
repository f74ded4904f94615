package org.pulsebench.internal.models.networks;

import java.util.List;
import org.pulsebench.internal.models.layers.Architecture;
import org.pulsebench.internal.models.layers.Layers;

/** Dual-GAN's estimator F_b, with the rate head that only training uses. */
record BvpEstimator(double width, boolean roiAf) implements Architecture {
  private static final List<Integer> DOWN = List.of(64, 128, 256, 512);
  private static final List<Integer> UP = List.of(256, 128, 64);
  private static final int HEAD = 512;

  @Override
  public <T> T pulse(Layers<T> layers, T map) {
    return decode(layers, encode(layers, map), map);
  }

  <T> T encode(Layers<T> layers, T map) {
    T x = map;
    for (int level = 0; level < DOWN.size(); level++) {
      if (roiAf) {
        x = MapBlocks.alignAndFuse(layers, "roi" + level, x);
      }
      x = MapBlocks.down(layers, "down" + level, x, Widths.scale(DOWN.get(level), width));
    }
    return x;
  }

  <T> T decode(Layers<T> layers, T bottleneck, T map) {
    T x = bottleneck;
    for (int level = 0; level < UP.size(); level++) {
      x = layers.relu(up(layers, "up" + level, x, Widths.scale(UP.get(level), width)));
    }
    // A ReLU on the one remaining channel could die.
    return layers.cropLike(layers.meanOverRows(up(layers, "out", x, 1)), map);
  }

  /** The rate as a share of the way from the band's middle to its edge. */
  <T> T rate(Layers<T> layers, T bottleneck) {
    int channels = Widths.scale(HEAD, width);
    T x = MapBlocks.down(layers, "rate.down0", bottleneck, channels);
    x = MapBlocks.average(layers, MapBlocks.down(layers, "rate.down1", x, channels));
    return layers.dense("rate.out", layers.relu(layers.dense("rate.hidden", x, channels)), 1);
  }

  private static <T> T up(Layers<T> layers, String name, T x, int channels) {
    return MapBlocks.refine(layers, name, MapBlocks.lengthen(layers, name, x), channels, 2);
  }
}
