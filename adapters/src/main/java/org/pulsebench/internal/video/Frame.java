package org.pulsebench.internal.video;

import java.nio.ByteBuffer;

/**
 * An upright frame in the channels it was stored in. Pixel (x, y) covers the square from (x, y) to
 * (x + 1, y + 1). The frame is a view of the decoder's memory: keep a {@link #picture()}, never the
 * frame.
 */
public final class Frame {
  public static final int CHANNELS = 3;

  private final double timeSeconds;
  private final Plane[] planes;
  private final ColourMatrix matrix;

  /** A first point and the step to each next one, in pixels. */
  public record Line(double x, double y, double stepX, double stepY) {}

  Frame(double timeSeconds, Plane[] planes, ColourMatrix matrix) {
    this.timeSeconds = timeSeconds;
    this.planes = planes;
    this.matrix = matrix;
  }

  /** A view of a picture's bytes. It needs no native code. */
  public static Frame of(Picture picture, double timeSeconds) {
    ByteBuffer bytes = ByteBuffer.wrap(picture.rgb());
    Plane.Axis across = new Plane.Axis(picture.width(), CHANNELS, 1);
    Plane.Axis down = new Plane.Axis(picture.height(), CHANNELS * picture.width(), 1);
    Plane[] planes = new Plane[CHANNELS];
    for (int channel = 0; channel < CHANNELS; channel++) {
      planes[channel] = new Plane(bytes, channel, across, down);
    }
    return new Frame(timeSeconds, planes, ColourMatrix.RGB);
  }

  public double timeSeconds() {
    return timeSeconds;
  }

  public int width() {
    return planes[0].width();
  }

  public int height() {
    return planes[0].height();
  }

  public Plane plane(int channel) {
    return planes[channel];
  }

  public ColourMatrix matrix() {
    return matrix;
  }

  /**
   * Fills three arrays of one length with red, green and blue (0 to 255, not clipped) along a line.
   * The edge repeats beyond the frame.
   */
  public void interpolate(Line line, float[][] rgb) {
    for (int channel = 0; channel < CHANNELS; channel++) {
      planes[channel].interpolate(line, rgb[channel]);
    }
    matrix.convert(rgb[0], rgb[1], rgb[2]);
  }

  /** A copy in 8-bit RGB. */
  public Picture picture() {
    byte[] rgb = new byte[CHANNELS * width() * height()];
    int at = 0;
    for (int y = 0; y < height(); y++) {
      for (int x = 0; x < width(); x++) {
        int first = planes[0].at(x, y);
        int second = planes[1].at(x, y);
        int third = planes[2].at(x, y);
        for (int colour = 0; colour < CHANNELS; colour++) {
          rgb[at++] = (byte) (int) (clip(matrix.colour(colour, first, second, third)) + 0.5);
        }
      }
    }
    return new Picture(width(), height(), rgb);
  }

  private static double clip(double level) {
    return level > 0 ? (level < 255 ? level : 255) : 0;
  }
}
