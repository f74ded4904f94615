package org.pulsebench.internal.models.features;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Pixels;

/** A window's crops under one scaling. Only the part that is asked for is held in memory. */
final class ScaledPixels implements WindowInput {
  private static final int BLOCK_FRAMES = 128;

  /** rPPG-Toolbox's guard for black pixels. */
  private static final float TINY = 1e-7f;

  private final Pixels pixels;
  private final PixelSettings.Scaling scaling;
  private final int area;
  private @Nullable Moments window;

  ScaledPixels(Pixels pixels, PixelSettings.Scaling scaling) {
    this.pixels = pixels;
    this.scaling = scaling;
    area = pixels.side() * pixels.side();
  }

  @Override
  public Features part(int from, int count) {
    int available = Math.min(count, pixels.length() - from);
    Features part = unscaled(from, available);
    if (scaling != PixelSettings.Scaling.RAW) {
      Moments moments = moments(part);
      float offset = scaling == PixelSettings.Scaling.STANDARD ? (float) moments.mean() : 0;
      float factor = moments.sd() > 0 ? (float) (1 / moments.sd()) : 0;
      float[] values = part.values();
      for (int i = 0; i < values.length; i++) {
        values[i] = (values[i] - offset) * factor;
      }
    }
    return part.part(0, count);
  }

  private Features unscaled(int from, int count) {
    if (scaling != PixelSettings.Scaling.DIFFERENCE) {
      return Features.ofPixels(pixels.side(), count, pixels.slice(from, count).read());
    }
    int frames = Math.min(count + 1, pixels.length() - from);
    float[] values = pixels.slice(from, frames).read();
    for (int channel = 0; channel < 3; channel++) {
      int last = ((channel + 1) * frames - 1) * area;
      for (int i = channel * frames * area; i < last; i++) {
        values[i] = (values[i + area] - values[i]) / (values[i + area] + values[i] + TINY);
      }
      Arrays.fill(values, last, last + area, 0);
    }
    return Features.ofPixels(pixels.side(), frames, values).part(0, count);
  }

  private Moments moments(Features atHand) {
    if (window == null) {
      // The closing frame of zeros is no difference, and adds nothing to the sums.
      int counted = pixels.length() - (scaling == PixelSettings.Scaling.DIFFERENCE ? 1 : 0);
      window = new Moments(3.0 * area * Math.max(1, counted));
      if (atHand.length() == pixels.length()) {
        window.add(atHand.values());
      } else {
        for (int from = 0; from < pixels.length(); from += BLOCK_FRAMES) {
          window.add(unscaled(from, Math.min(BLOCK_FRAMES, pixels.length() - from)).values());
        }
      }
    }
    return window;
  }

  private static final class Moments {
    private final double count;
    private double sum;
    private double squares;

    Moments(double count) {
      this.count = count;
    }

    void add(float[] values) {
      double partSum = 0;
      double partSquares = 0;
      for (double value : values) {
        partSum += value;
        partSquares += value * value;
      }
      sum += partSum;
      squares += partSquares;
    }

    double mean() {
      return sum / count;
    }

    double sd() {
      return Math.sqrt(Math.max(0, squares / count - mean() * mean()));
    }
  }
}
