package org.pulsebench.internal.video;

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

  Frame(double timeSeconds, Plane[] planes, ColourMatrix matrix) {
    this.timeSeconds = timeSeconds;
    this.planes = planes;
    this.matrix = matrix;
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

  /** Writes red, green and blue (0 to 255) at a point; the edge repeats beyond the frame. */
  public void interpolate(float x, float y, float[] rgb, int offset) {
    float first = planes[0].interpolate(x, y);
    float second = planes[1].interpolate(x, y);
    float third = planes[2].interpolate(x, y);
    for (int colour = 0; colour < CHANNELS; colour++) {
      rgb[offset + colour] = (float) clip(matrix.colour(colour, first, second, third));
    }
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
