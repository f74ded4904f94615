package org.pulsebench.internal.video;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Synthetic pictures, and ways to turn them into frames and files. */
public final class Pictures {
  private Pictures() {}

  /** A colour's level at a pixel. */
  public interface Paint {
    double level(int x, int y, int colour);
  }

  public static Picture paint(int width, int height, Paint paint) {
    byte[] rgb = new byte[3 * width * height];
    int at = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        for (int colour = 0; colour < 3; colour++) {
          rgb[at++] = (byte) Math.max(0, Math.min(255, (int) (paint.level(x, y, colour) + 0.5)));
        }
      }
    }
    return new Picture(width, height, rgb);
  }

  public static Picture noise(int width, int height, long seed) {
    byte[] rgb = new byte[3 * width * height];
    new Random(seed).nextBytes(rgb);
    return new Picture(width, height, rgb);
  }

  public static int level(Picture picture, int x, int y, int colour) {
    return picture.rgb()[3 * (y * picture.width() + x) + colour] & 0xff;
  }

  /** A frame that needs no decoder. */
  public static Frame frame(Picture picture, double seconds) {
    Plane.Axis across = new Plane.Axis(picture.width(), 3, 1);
    Plane.Axis down = new Plane.Axis(picture.height(), 3 * picture.width(), 1);
    Plane[] planes = new Plane[3];
    Arrays.setAll(planes, i -> new Plane(ByteBuffer.wrap(picture.rgb()), i, across, down));
    return new Frame(seconds, planes, ColourMatrix.RGB);
  }

  /** Writes uncompressed video. */
  public static Path film(Path file, double rateHz, int frames, IntFunction<Picture> pictures) {
    Picture first = pictures.apply(0);
    try (VideoWriter writer = VideoWriter.raw(file, first.width(), first.height(), rateHz)) {
      IntStream.range(0, frames).mapToObj(pictures).forEach(writer::write);
    }
    return file;
  }
}
