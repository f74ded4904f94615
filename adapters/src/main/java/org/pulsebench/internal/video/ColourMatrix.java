package org.pulsebench.internal.video;

/**
 * Turns a frame's three stored channels into red, green and blue on a scale of 0 to 255. The map is
 * affine, so it may be applied to means: a region costs one conversion, with no rounding.
 */
public final class ColourMatrix {
  private static final double[] BT601_BRIGHTNESS = {0.299, 0.587, 0.114, 0};

  static final ColourMatrix RGB =
      new ColourMatrix(new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0}, BT601_BRIGHTNESS);

  /** Three rows of three weights and an offset. */
  private final double[] rows;

  /** One such row. It weighs no subsampled channel. */
  private final double[] brightness;

  private ColourMatrix(double[] rows, double[] brightness) {
    this.rows = rows;
    this.brightness = brightness;
  }

  /** Y, Cb and Cr, given the shares of red and blue in luma. */
  static ColourMatrix yuv(double redShare, double blueShare, boolean fullRange) {
    double luma = fullRange ? 1 : 255.0 / 219;
    double chroma = fullRange ? 1 : 255.0 / 224;
    double black = fullRange ? 0 : 16 * luma;
    double red = 2 * (1 - redShare) * chroma;
    double blue = 2 * (1 - blueShare) * chroma;
    double greenShare = 1 - redShare - blueShare;
    double greenCb = -blue * blueShare / greenShare;
    double greenCr = -red * redShare / greenShare;
    double[] rows = {
      luma, 0, red, -black - 128 * red,
      luma, greenCb, greenCr, -black - 128 * (greenCb + greenCr),
      luma, blue, 0, -black - 128 * blue
    };
    return new ColourMatrix(rows, new double[] {luma, 0, 0, -black});
  }

  /** Red (0), green (1) or blue (2) for the stored values. It is not clipped. */
  public double colour(int colour, double first, double second, double third) {
    int at = 4 * colour;
    return rows[at] * first + rows[at + 1] * second + rows[at + 2] * third + rows[at + 3];
  }

  /** Replaces stored values by red, green and blue. */
  void convert(float[] first, float[] second, float[] third) {
    for (int i = 0; i < first.length; i++) {
      double a = first[i];
      double b = second[i];
      double c = third[i];
      first[i] = (float) colour(0, a, b, c);
      second[i] = (float) colour(1, a, b, c);
      third[i] = (float) colour(2, a, b, c);
    }
  }

  double brightnessWeight(int channel) {
    return brightness[channel];
  }

  double brightnessOffset() {
    return brightness[Frame.CHANNELS];
  }
}
