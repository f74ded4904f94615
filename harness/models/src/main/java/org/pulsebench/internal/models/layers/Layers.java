package org.pulsebench.internal.models.layers;

/**
 * The vocabulary in which a network is described. One implementation computes on DJL and another
 * writes ONNX, so the exported graph is the one that trained.
 *
 * <p>Every value has the axes batch, channels, rows and time; a plain signal has one row. A video
 * has batch, channels, time, height and width instead, and passes only through batch norm,
 * activations and the layers that name it. A layer's weights are found by its name, and get their
 * shape from the first value that passes through.
 *
 * @param <T> a value: an array, or a name in a graph
 */
public interface Layers<T> {
  /** Added to a variance before its root is taken, as in PyTorch. */
  float EPSILON = 1e-5f;

  float LEAK = 0.2f;

  int channels(T x);

  int rows(T x);

  /** A convolution, padded with zeros so that a length n becomes n / stride, rounded up. */
  T conv(String name, T x, Conv conv);

  /** A transposed convolution along time with stride 2, which doubles the length. */
  T transposedConv(String name, T x, int channels, int kernel);

  /** Cuts the end off {@code x} to give it the length of {@code like}. */
  T cropLike(T x, T like);

  T batchNorm(String name, T x);

  /** Standardises each channel of a one-row value over time. It has no weights. */
  T instanceNorm(T x);

  /** A gated recurrent unit along a one-row value, with as many states as channels. */
  T gru(String name, T x);

  /** A rectifier with a learned slope for each channel. */
  T prelu(String name, T x);

  T relu(T x);

  T leakyRelu(T x);

  T elu(T x);

  T tanh(T x);

  T sigmoid(T x);

  /** Joins two values along the channels. */
  T concat(T first, T second);

  /** The product; axes of size 1 are repeated. */
  T times(T first, T second);

  T meanOverRows(T x);

  T meanOverTime(T x);

  /** Stacks the rows as channels: all of the first row's, then all of the second's. */
  T rowsToChannels(T x);

  /** Undoes {@link #rowsToChannels}. */
  T channelsToRows(T x, int rows);

  /** A convolution of a video that keeps its size. Both kernel sizes are odd. */
  T videoConv(String name, T video, int channels, int kernelTime, int kernelSpace);

  /** The maximum of each 2 x 2 pixels; an odd last row and column are dropped. */
  T poolSpace(T video);

  /** The maximum of each two frames; an odd last frame is kept. */
  T poolTime(T video);

  /** Gives each pixel of a video a row. */
  T pixelsToRows(T video);

  /** Cuts the end off {@code x} to give it the length of a video. */
  T cropLikeVideo(T x, T video);

  /** A dense layer over the channels. */
  default T dense(String name, T x, int channels) {
    return conv(name, x, Conv.overTime(channels, 1));
  }
}
