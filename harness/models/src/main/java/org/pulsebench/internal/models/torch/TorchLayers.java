package org.pulsebench.internal.models.torch;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import org.pulsebench.internal.models.layers.Conv;
import org.pulsebench.internal.models.layers.Layers;
import org.pulsebench.internal.models.layers.WeightSpec;

/** Computes the vocabulary on DJL, with the weights of one network. */
public final class TorchLayers implements Layers<NDArray> {
  /** The share of a running statistic that a batch leaves in place, as in PyTorch. */
  private static final float RETAINED = 0.9f;

  /** What a pass through a network may change. */
  public enum Mode {
    /** The weights get gradients, and the running statistics follow the batch. */
    LEARN,
    /** The weights get gradients, from data that must not shape the running statistics. */
    LEARN_FROM_SYNTHETIC,
    /** Gradients only pass through. */
    FIXED,
    /** As exported: batch norm uses its running statistics. */
    PREDICT
  }

  private final TorchSession torch;
  private final LayerNetwork network;
  private final Mode mode;

  TorchLayers(TorchSession torch, LayerNetwork network, Mode mode) {
    this.torch = torch;
    this.network = network;
    this.mode = mode;
  }

  private NDArray tensor(WeightSpec slot) {
    NDArray tensor = network.tensor(slot);
    return mode == Mode.FIXED || mode == Mode.PREDICT ? tensor.stopGradient() : tensor;
  }

  @Override
  public int channels(NDArray x) {
    return (int) x.size(1);
  }

  @Override
  public int rows(NDArray x) {
    return (int) x.size(2);
  }

  @Override
  public NDArray conv(String name, NDArray x, Conv conv) {
    WeightSpec.Affine slots = WeightSpec.conv(name, channels(x), conv);
    return Convolutions.conv(x, tensor(slots.kernel()), tensor(slots.bias()), conv);
  }

  @Override
  public NDArray transposedConv(String name, NDArray x, int channels, int kernel) {
    WeightSpec.Affine slots = WeightSpec.transposedConv(name, channels(x), channels, kernel);
    return torch
        .script(Operation.TRANSPOSED_CONV)
        .apply(x, tensor(slots.kernel()), tensor(slots.bias()));
  }

  @Override
  public NDArray cropLike(NDArray x, NDArray like) {
    return TorchSession.slice(x, 3, 0, like.size(3));
  }

  @Override
  public NDArray batchNorm(String name, NDArray x) {
    WeightSpec.Norm slots = WeightSpec.batchNorm(name, channels(x));
    // One value per channel has no variance; the running statistics stand in.
    boolean fromBatch = mode != Mode.PREDICT && x.size() > channels(x);
    return x.getNDArrayInternal()
        .batchNorm(
            x,
            tensor(slots.mean()),
            tensor(slots.variance()),
            tensor(slots.scale()),
            tensor(slots.shift()),
            -1,
            mode == Mode.LEARN ? RETAINED : 1,
            EPSILON,
            fromBatch)
        .head();
  }

  @Override
  public NDArray instanceNorm(NDArray x) {
    return torch.script(Operation.INSTANCE_NORM).apply(x);
  }

  @Override
  public NDArray gru(String name, NDArray x) {
    WeightSpec.Affine input = WeightSpec.gates(name + ".input", channels(x));
    WeightSpec.Affine state = WeightSpec.gates(name + ".state", channels(x));
    NDList weights =
        new NDList(
            tensor(input.kernel()),
            tensor(state.kernel()),
            tensor(input.bias()),
            tensor(state.bias()));
    NDArray steps = x.squeeze(2).transpose(2, 0, 1);
    NDArray start = x.getManager().zeros(new Shape(1, x.size(0), channels(x)));
    NDList states =
        x.getNDArrayInternal().gru(steps, start, weights, true, 1, 0, true, false, false);
    return states.head().transpose(1, 2, 0).expandDims(2);
  }

  @Override
  public NDArray prelu(String name, NDArray x) {
    return torch.script(Operation.PRELU).apply(x, tensor(WeightSpec.slope(name, channels(x))));
  }

  @Override
  public NDArray relu(NDArray x) {
    return x.getNDArrayInternal().relu();
  }

  @Override
  public NDArray leakyRelu(NDArray x) {
    return x.getNDArrayInternal().leakyRelu(LEAK);
  }

  @Override
  public NDArray tanh(NDArray x) {
    return x.tanh();
  }

  @Override
  public NDArray sigmoid(NDArray x) {
    return x.getNDArrayInternal().sigmoid();
  }

  @Override
  public NDArray concat(NDArray first, NDArray second) {
    return first.concat(second, 1);
  }

  @Override
  public NDArray times(NDArray first, NDArray second) {
    return first.mul(second);
  }

  @Override
  public NDArray meanOverRows(NDArray x) {
    return rows(x) == 1 ? x : x.mean(new int[] {2}, true);
  }

  @Override
  public NDArray meanOverTime(NDArray x) {
    return x.mean(new int[] {3}, true);
  }

  @Override
  public NDArray rowsToChannels(NDArray x) {
    return x.transpose(0, 2, 1, 3).reshape(x.size(0), -1, 1, x.size(3));
  }

  @Override
  public NDArray channelsToRows(NDArray x, int rows) {
    return x.reshape(x.size(0), rows, -1, x.size(3)).transpose(0, 2, 1, 3);
  }

  @Override
  public NDArray elu(NDArray x) {
    return x.getNDArrayInternal().elu(1);
  }

  @Override
  public NDArray videoConv(
      String name, NDArray video, int channels, int kernelTime, int kernelSpace) {
    WeightSpec.Affine slots =
        WeightSpec.videoConv(name, channels(video), channels, kernelTime, kernelSpace);
    torch.zeroFreshMemory();
    return torch
        .script(Operation.VIDEO_CONV)
        .apply(video, tensor(slots.kernel()), tensor(slots.bias()));
  }

  @Override
  public NDArray poolSpace(NDArray video) {
    return torch.script(Operation.POOL_SPACE).apply(video);
  }

  @Override
  public NDArray poolTime(NDArray video) {
    return torch.script(Operation.POOL_TIME).apply(video);
  }

  @Override
  public NDArray pixelsToRows(NDArray video) {
    return video.transpose(0, 1, 3, 4, 2).reshape(video.size(0), video.size(1), -1, video.size(2));
  }

  @Override
  public NDArray cropLikeVideo(NDArray x, NDArray video) {
    return TorchSession.slice(x, 3, 0, video.size(2));
  }

  /** Repeats each row until there are enough. Only networks that never ship need it. */
  public NDArray growRows(NDArray x, int rows) {
    long times = (rows + x.size(2) - 1) / x.size(2);
    NDArray repeated =
        x.expandDims(3)
            .broadcast(x.size(0), x.size(1), x.size(2), times, x.size(3))
            .reshape(x.size(0), x.size(1), -1, x.size(3));
    return TorchSession.slice(repeated, 2, 0, rows);
  }

  /** Makes a channel of every value, which fixes the length. Only discriminators need it. */
  public NDArray flatten(NDArray x) {
    return x.reshape(x.size(0), -1, 1, 1);
  }
}
