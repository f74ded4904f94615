package org.pulsebench.internal.models.features;

import org.pulsebench.api.Pixels;

/**
 * Reads crops at another speed, blending neighbours, and perhaps in a mirror.
 *
 * @param start the position of the first crop in the source
 * @param speed the source's crops for each of the result's
 */
public record PixelCut(double start, double speed, boolean mirrored) {
  /** Beyond the source, its first and last crops are held. */
  public Pixels of(Pixels source, int length) {
    return Pixels.of(
        source.side(),
        length,
        (from, count, out, offset) -> load(source, from, count, out, offset));
  }

  private void load(Pixels source, int from, int count, float[] out, int offset) {
    int side = source.side();
    int area = side * side;
    int first = (int) position(source, from);
    int frames = (int) Math.ceil(position(source, from + count - 1)) - first + 1;
    float[] values = source.slice(first, frames).read();
    for (int channel = 0; channel < 3; channel++) {
      for (int frame = 0; frame < count; frame++) {
        double at = position(source, from + frame) - first;
        float share = (float) (at - (int) at);
        int before = (channel * frames + (int) at) * area;
        int after = share > 0 ? before + area : before;
        int target = offset + (channel * count + frame) * area;
        for (int i = 0; i < area; i++) {
          out[target + i] = values[before + i] + share * (values[after + i] - values[before + i]);
        }
        for (int row = 0; mirrored && row < side; row++) {
          reverse(out, target + row * side, side);
        }
      }
    }
  }

  private double position(Pixels source, int frame) {
    return Math.max(0, Math.min(source.length() - 1, start + speed * frame));
  }

  private static void reverse(float[] values, int from, int count) {
    for (int left = from, right = from + count - 1; left < right; left++, right--) {
      float value = values[left];
      values[left] = values[right];
      values[right] = value;
    }
  }
}
