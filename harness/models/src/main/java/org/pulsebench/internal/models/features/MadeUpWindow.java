package org.pulsebench.internal.models.features;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Pixels;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.RoughSource;

/** A noisy pulse on skin, for trying a network where there is no recording. */
public final class MadeUpWindow {
  /** The regions of a face's grid. */
  public static final int REGIONS = 25;

  private static final String COLUMN = "rough";

  /** The rough signal of these windows. */
  public static final RoughSource ROUGH = frames -> frames.column(COLUMN);

  private MadeUpWindow() {}

  /** It has crops if the preprocessing reads them. */
  public static Frames of(Preprocessing preprocessing, double rateHz, int samples, int regions) {
    Random random = new Random(1);
    Map<String, Rgb> cells = new LinkedHashMap<>();
    for (int cell = 0; cell < regions; cell++) {
      cells.put(
          Contents.GRID_PREFIX + "0_" + cell,
          new Rgb(
              trace(rateHz, samples, random),
              trace(rateHz, samples, random),
              trace(rateHz, samples, random)));
    }
    Frames frames =
        new Frames(rateHz, samples, cells, Map.of(COLUMN, trace(rateHz, samples, random)));
    PixelSettings pixels = preprocessing.pixels();
    return pixels == null ? frames : frames.withPixels(noise(pixels.size(), samples));
  }

  private static double[] trace(double rateHz, int samples, Random random) {
    return IntStream.range(0, samples)
        .mapToDouble(i -> 120 + Math.sin(2 * Math.PI * 1.2 * i / rateHz) + random.nextDouble())
        .toArray();
  }

  /** Frames of noise that cost no more to read than stored ones. */
  public static Pixels noise(int side, int samples) {
    int frame = 3 * side * side;
    float[] values = new float[frame + samples];
    Random random = new Random(1);
    for (int i = 0; i < values.length; i++) {
      values[i] = 112 + random.nextInt(16);
    }
    return Pixels.of(
        side,
        samples,
        (from, count, out, offset) -> {
          for (int i = 0; i < count; i++) {
            System.arraycopy(values, from + i, out, offset + i * frame, frame);
          }
        });
  }
}
