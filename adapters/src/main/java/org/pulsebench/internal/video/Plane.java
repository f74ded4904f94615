package org.pulsebench.internal.video;

import java.nio.ByteBuffer;

/**
 * One 8-bit channel of a frame, read in the decoder's own memory. Steps may be negative or swapped,
 * which turns and mirrors the picture without copying it.
 */
public final class Plane {
  private static final int FRACTION_BITS = 15;
  private static final int SHARE_BITS = 8;
  private static final int PACKED_STEP = 3;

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
    // Planar and packed rows have their own loops, since a fixed step needs no bounds checks.
    if (step == 1) {
      for (int i = 0; i < count; i++) {
        total += bytes.get(at + i) & 0xff;
        sums[offset + i + 1] = total;
      }
    } else if (step == PACKED_STEP) {
      for (int i = 0; i < count; i++) {
        total += bytes.get(at + PACKED_STEP * i) & 0xff;
        sums[offset + i + 1] = total;
      }
    } else {
      for (int i = 0; i < count; i++) {
        total += bytes.get(at + step * i) & 0xff;
        sums[offset + i + 1] = total;
      }
    }
  }

  /** The sample that covers a pixel of the frame. */
  int at(int x, int y) {
    int column = (int) (x * across.scale);
    int row = (int) (y * down.scale);
    return bytes.get(origin + row * down.step + column * across.step) & 0xff;
  }

  /**
   * Fills {@code values} with bilinear values at equal steps along a line through the frame; the
   * edge repeats beyond it. It feeds the face models, so it is in fixed point for speed.
   */
  void interpolate(Frame.Line line, float[] values) {
    int u = fixed(line.x() * across.scale - 0.5);
    int v = fixed(line.y() * down.scale - 0.5);
    int du = fixed(line.stepX() * across.scale);
    int dv = fixed(line.stepY() * down.scale);
    int maxU = Math.max(0, fixed(across.samples - 1) - 1);
    int maxV = Math.max(0, fixed(down.samples - 1) - 1);
    int right = across.samples > 1 ? across.step : 0;
    int below = down.samples > 1 ? down.step : 0;
    for (int i = 0; i < values.length; i++, u += du, v += dv) {
      int x = Math.max(0, Math.min(u, maxU));
      int y = Math.max(0, Math.min(v, maxV));
      int at = origin + (y >> FRACTION_BITS) * below + (x >> FRACTION_BITS) * right;
      int upper = blend(bytes.get(at) & 0xff, bytes.get(at + right) & 0xff, x);
      int lower = blend(bytes.get(at + below) & 0xff, bytes.get(at + below + right) & 0xff, x);
      values[i] = blend(upper, lower, y) * (1f / (1 << (2 * SHARE_BITS)));
    }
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

  /** Mixes by the fraction of a fixed-point position; the result has {@code SHARE_BITS} more. */
  private static int blend(int from, int to, int position) {
    int share = (position >> (FRACTION_BITS - SHARE_BITS)) & ((1 << SHARE_BITS) - 1);
    return (from << SHARE_BITS) + (to - from) * share;
  }

  private static int fixed(double samples) {
    return (int) Math.round(samples * (1 << FRACTION_BITS));
  }
}
