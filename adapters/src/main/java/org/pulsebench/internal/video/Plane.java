package org.pulsebench.internal.video;

import java.nio.ByteBuffer;

/**
 * One 8-bit channel of a frame, read in the decoder's own memory. Steps may be negative or swapped,
 * which turns and mirrors the picture without copying it.
 */
public final class Plane {
  private final ByteBuffer bytes;
  private final int origin;
  private final Axis across;
  private final Axis down;

  /**
   * One direction of a plane.
   *
   * @param step bytes from a sample to the next
   * @param scale samples to a pixel of the frame: 0.5 for subsampled colour
   */
  record Axis(int samples, int step, double scale) {
    Axis reversed() {
      return new Axis(samples, -step, scale);
    }

    int span() {
      return (samples - 1) * step;
    }
  }

  Plane(ByteBuffer bytes, int origin, Axis across, Axis down) {
    this.bytes = bytes;
    this.origin = origin;
    this.across = across;
    this.down = down;
  }

  public int width() {
    return across.samples;
  }

  public int height() {
    return down.samples;
  }

  /** Samples to a pixel of the frame, from left to right. */
  public double scaleX() {
    return across.scale;
  }

  /** Samples to a pixel of the frame, from top to bottom. */
  public double scaleY() {
    return down.scale;
  }

  /**
   * Writes running totals of {@code count} samples of a row, starting at column {@code from}:
   * {@code sums[offset + i]} becomes the sum of the first i, for i from 0 to {@code count}.
   */
  public void runningSums(int row, int from, int count, int[] sums, int offset) {
    int step = across.step;
    int at = origin + row * down.step + from * step;
    int total = 0;
    sums[offset] = 0;
    for (int i = 1; i <= count; i++, at += step) {
      total += bytes.get(at) & 0xff;
      sums[offset + i] = total;
    }
  }

  /** The sample that covers a pixel of the frame. */
  int at(int x, int y) {
    return sample((int) (x * across.scale), (int) (y * down.scale));
  }

  /** The bilinear value at a point of the frame; the edge repeats beyond the frame. */
  float interpolate(float x, float y) {
    float u = clamp(x * (float) across.scale - 0.5f, across.samples - 1);
    float v = clamp(y * (float) down.scale - 0.5f, down.samples - 1);
    int left = (int) u;
    int top = (int) v;
    int right = Math.min(left + 1, across.samples - 1);
    int bottom = Math.min(top + 1, down.samples - 1);
    float upper = blend(sample(left, top), sample(right, top), u - left);
    float lower = blend(sample(left, bottom), sample(right, bottom), u - left);
    return blend(upper, lower, v - top);
  }

  Plane transposed() {
    return new Plane(bytes, origin, down, across);
  }

  Plane mirrored() {
    return new Plane(bytes, origin + across.span(), across.reversed(), down);
  }

  Plane upsideDown() {
    return new Plane(bytes, origin + down.span(), across, down.reversed());
  }

  private int sample(int column, int row) {
    return bytes.get(origin + row * down.step + column * across.step) & 0xff;
  }

  private static float blend(float from, float to, float share) {
    return from + (to - from) * share;
  }

  private static float clamp(float value, int max) {
    return value > 0 ? (value < max ? value : max) : 0;
  }
}
