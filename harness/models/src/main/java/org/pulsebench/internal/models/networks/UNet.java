package org.pulsebench.internal.models.networks;

import java.util.ArrayList;
import java.util.List;
import org.pulsebench.internal.models.layers.Architecture;
import org.pulsebench.internal.models.layers.Conv;
import org.pulsebench.internal.models.layers.Layers;

/**
 * A 1-D U-Net that halves the length at each level and joins its skips as channels.
 *
 * @param gatedSkips whether each skip passes through a recurrent unit
 */
record UNet(List<Integer> channels, int kernel, Activation activation, boolean gatedSkips)
    implements Architecture {

  /** What follows each convolution but the last. */
  enum Activation {
    PRELU,
    INSTANCE_NORM_AND_PRELU,
    LEAKY_RELU
  }

  @Override
  public <T> T pulse(Layers<T> layers, T input) {
    List<T> skips = new ArrayList<>();
    T x = input;
    for (int level = 0; level < channels.size(); level++) {
      String name = "down" + level;
      Conv conv = Conv.overTime(channels.get(level), kernel).strided(1, 2);
      x = activate(layers, name, layers.conv(name, x, conv));
      skips.add(x);
    }
    for (int level = channels.size() - 2; level >= 0; level--) {
      String name = "up" + level;
      T skip = skips.get(level);
      x = layers.cropLike(layers.transposedConv(name, x, channels.get(level), kernel), skip);
      x =
          layers.concat(
              activate(layers, name, x), gatedSkips ? layers.gru("gate" + level, skip) : skip);
    }
    return layers.cropLike(layers.transposedConv("out", x, 1, kernel), input);
  }

  /** This network with a tanh at its end. */
  Architecture bounded() {
    return new Architecture() {
      @Override
      public <T> T pulse(Layers<T> layers, T input) {
        return layers.tanh(UNet.this.pulse(layers, input));
      }
    };
  }

  private <T> T activate(Layers<T> layers, String name, T x) {
    return switch (activation) {
      case PRELU -> layers.prelu(name + ".slope", x);
      case INSTANCE_NORM_AND_PRELU -> layers.prelu(name + ".slope", layers.instanceNorm(x));
      case LEAKY_RELU -> layers.leakyRelu(x);
    };
  }
}
