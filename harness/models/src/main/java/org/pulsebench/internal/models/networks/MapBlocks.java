package org.pulsebench.internal.models.networks;

import org.pulsebench.internal.models.layers.Conv;
import org.pulsebench.internal.models.layers.Layers;

/** The blocks of Dual-GAN's figures 2 and 3. */
final class MapBlocks {
  private static final int ROI_KERNEL = 3;
  private static final int GATE_REDUCTION = 4;

  private MapBlocks() {}

  /** ConvBlock: halves rows and time. */
  static <T> T down(Layers<T> layers, String name, T input, int channels) {
    T x = normalised(layers, name + ".first", input, channels, 2, 2);
    return layers.relu(normalised(layers, name + ".second", x, channels, 1, 1));
  }

  /** The start of an UpBlock: doubles time. */
  static <T> T lengthen(Layers<T> layers, String name, T x) {
    return layers.transposedConv(name + ".lengthen", x, layers.channels(x), 2);
  }

  /** The rest of an UpBlock, before its ReLU. */
  static <T> T refine(Layers<T> layers, String name, T input, int channels, int strideRows) {
    T x = normalised(layers, name + ".first", input, channels, strideRows, 1);
    return normalised(layers, name + ".second", x, channels, 1, 1);
  }

  /** ROI-AF: a convolution for each row, then one across all rows under a channel gate. */
  static <T> T alignAndFuse(Layers<T> layers, String name, T input) {
    int rows = layers.rows(input);
    T stacked = layers.rowsToChannels(input);
    Conv conv = Conv.overTime(layers.channels(stacked), ROI_KERNEL);
    T aligned = layers.conv(name + ".align", stacked, conv.grouped(rows));
    T fused = layers.conv(name + ".fuse", aligned, conv);
    int hidden = Math.max(1, conv.channels() / GATE_REDUCTION);
    T gate = layers.relu(layers.dense(name + ".squeeze", layers.meanOverTime(aligned), hidden));
    gate = layers.sigmoid(layers.dense(name + ".excite", gate, conv.channels()));
    return layers.channelsToRows(layers.times(fused, gate), rows);
  }

  static <T> T average(Layers<T> layers, T x) {
    return layers.meanOverRows(layers.meanOverTime(x));
  }

  private static <T> T normalised(
      Layers<T> layers, String name, T x, int channels, int strideRows, int strideTime) {
    int rows = layers.rows(x);
    Conv conv = Conv.square(channels, rows).strided(rows == 1 ? 1 : strideRows, strideTime);
    return layers.batchNorm(name + ".norm", layers.conv(name, x, conv));
  }
}
