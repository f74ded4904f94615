package org.pulsebench.internal.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.video.FootageLimits;
import org.pulsebench.internal.video.Picture;
import org.pulsebench.internal.video.PictureStream;

/**
 * The frames of an array of time x rows x columns x RGB. Time runs fastest on disk, so no frame is
 * whole until nearly all is read. A pass over the file keeps as many frames as fit a budget, at one
 * byte a value, and further passes fetch the rest.
 */
public final class MatVideo implements PictureStream {
  /** Enough for a minute of MMPD in one pass. */
  private static final long MAX_KEPT_BYTES = 448 << 20;

  /** Several recordings are read at once. */
  private static final int HEAP_SHARES = 8;

  /**
   * Pixels are turned from time-major to frame-major in blocks that the processor's cache holds.
   */
  private static final int BLOCK_BYTES = 1 << 19;

  /** Resizing can overshoot 1, but not this far. */
  private static final double MAX_UNIT_VALUE = 2;

  private final MatVariable video;
  private final int frames;
  private final int rows;
  private final int columns;
  private final int framesPerPass;
  private double scale;
  private byte[][] kept = new byte[0][];
  private int next;

  public MatVideo(MatVariable video) {
    this(video, Math.min(MAX_KEPT_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARES));
  }

  MatVideo(MatVariable video, long keptBytes) {
    this.video = video;
    frames = frames(video);
    rows = video.shape()[1];
    columns = video.shape()[2];
    framesPerPass = (int) Math.max(1, Math.min(frames, keptBytes / (3L * rows * columns)));
    scale = video.isReal() ? 255 : 1;
  }

  /**
   * The number of frames, from the header.
   *
   * @throws InputException if the array is no video, or is beyond the limits or its file's size
   */
  public static int frames(MatVariable video) {
    int[] shape = video.shape();
    if (shape.length != 4 || shape[3] != 3 || Arrays.stream(shape).anyMatch(side -> side < 1)) {
      throw video.refusal("is not shaped time x rows x columns x 3");
    }
    FootageLimits.checkSize(video.file(), shape[2], shape[1]);
    FootageLimits.checkLength(video.file(), shape[0], 0);
    try {
      video.open().close();
    } catch (IOException e) {
      throw MatFile.damaged(video.file(), e);
    }
    return shape[0];
  }

  @Override
  public @Nullable Picture next() {
    if (next == frames) {
      return null;
    }
    if (next % framesPerPass == 0) {
      fetch();
    }
    byte[] planes = kept[next++ % framesPerPass];
    byte[] rgb = new byte[planes.length];
    for (int channel = 0, from = 0; channel < 3; channel++) {
      for (int column = 0; column < columns; column++) {
        for (int row = 0; row < rows; row++) {
          rgb[3 * (row * columns + column) + channel] = planes[from++];
        }
      }
    }
    return new Picture(columns, rows, rgb);
  }

  private void fetch() {
    if (kept.length == 0) {
      kept = new byte[framesPerPass][3 * rows * columns];
    }
    try {
      double highest = pass();
      if (next == 0 && scale > 1 && highest > MAX_UNIT_VALUE) {
        scale = 1;
        highest = pass();
      }
      if (highest * scale > 255 * MAX_UNIT_VALUE) {
        throw video.refusal("has values up to " + highest + "; expected 0 to 1, or 0 to 255");
      }
    } catch (IOException e) {
      throw MatFile.damaged(video.file(), e);
    }
  }

  /** Keeps the frames from the next one on, and returns their highest value. */
  private double pass() throws IOException {
    int count = Math.min(framesPerPass, frames - next);
    int pixels = 3 * rows * columns;
    double highest = 0;
    try (MatVariable.Values values = video.open()) {
      MatType type = values.type();
      int block = Math.max(1, BLOCK_BYTES / (frames * type.bytes));
      byte[] buffer = new byte[block * frames * type.bytes];
      for (int first = 0; first < pixels; first += block) {
        int size = Math.min(block, pixels - first);
        ByteBuffer data = values.stream().read(buffer, size * frames * type.bytes);
        for (int frame = 0; frame < count; frame++) {
          highest = Math.max(highest, keep(type, data, next + frame, kept[frame], first, size));
        }
      }
      values.stream().finish();
    }
    return highest;
  }

  private double keep(MatType type, ByteBuffer data, int frame, byte[] into, int first, int size) {
    double highest = 0;
    for (int i = 0, at = frame; i < size; i++, at += frames) {
      double value = type == MatType.SINGLE ? data.getFloat(at * Float.BYTES) : type.get(data, at);
      highest = value > highest ? value : highest;
      into[first + i] = (byte) Math.max(0, Math.min(255, (int) (value * scale + 0.5)));
    }
    return highest;
  }

  @Override
  public void close() {
    kept = new byte[0][];
  }
}
