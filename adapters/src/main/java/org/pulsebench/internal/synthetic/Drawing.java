package org.pulsebench.internal.synthetic;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.video.Picture;

/** A drawn face or hand, whose skin takes the colours of a recording's grid cells. */
final class Drawing {
  private static final int FACE_PIXELS = 128;
  private static final int PALM_PIXELS = 64;

  private static final int[] WALL = {150, 165, 180};
  private static final int[] HAIR = {38, 28, 24};
  private static final int[] SHIRT = {50, 70, 110};
  private static final int[] EYE_WHITE = {228, 224, 220};
  private static final int[] LIPS = {140, 66, 66};
  private static final int[] DARKNESS = {2, 6, 2};

  /** The skin that a tracker would find. */
  private static final Oval FACE = new Oval(0.5, 0.51, 0.235, 0.32);

  private static final Oval PALM = new Oval(0.52, 0.62, 0.26, 0.27);

  /** A crop's pixel is the mean of this many points a side. */
  private static final int CROP_POINTS = 4;

  private final int size;
  private final Oval main;

  /** For each pixel, the grid cell that colours it. */
  private final int[] cells;

  /** For each pixel, the share of the skin's colour that it shows; 0 where it is no skin. */
  private final double[] shade;

  /** What each channel shows besides skin. */
  private final double[][] backdrop;

  /** Each pixel rounds at its own threshold, so that means keep changes far below one level. */
  private final double[] dither;

  private Drawing(int size, Oval main) {
    this.size = size;
    this.main = main;
    cells =
        IntStream.range(0, size * size)
            .map(pixel -> band(pixel / size, size) * Scene.SIDE + band(pixel % size, size))
            .toArray();
    shade = new double[size * size];
    backdrop = new double[3][size * size];
    SceneRandom chance = new SceneRandom(0, "dither");
    dither = DoubleStream.generate(() -> chance.between(0, 1)).limit(3L * size * size).toArray();
  }

  /** Positions and radii are shares of the picture's side. */
  private record Oval(double x, double y, double radiusX, double radiusY) {
    /** 0 at the centre and 1 on the outline. */
    double reach(double atX, double atY) {
      return Math.hypot((atX - x) / radiusX, (atY - y) / radiusY);
    }
  }

  static Drawing face() {
    Drawing face = new Drawing(FACE_PIXELS, FACE);
    face.fill(new Oval(0.5, 0.5, 1, 1), WALL);
    face.fill(new Oval(0.5, 1.08, 0.46, 0.2), SHIRT);
    face.skin(new Oval(0.5, 0.8, 0.13, 0.16), 0.72);
    face.fill(new Oval(0.5, 0.38, 0.27, 0.28), HAIR);
    face.skin(FACE, 1);
    for (int side : new int[] {-1, 1}) {
      double x = 0.5 + side * 0.1;
      face.skin(new Oval(0.5 + side * 0.245, 0.5, 0.022, 0.055), 0.8);
      face.shadow(new Oval(x, 0.44, 0.07, 0.04), 0.3);
      face.fill(new Oval(x, 0.39, 0.06, 0.011), HAIR);
      face.fill(new Oval(x, 0.445, 0.046, 0.02), HAIR);
      face.fill(new Oval(x, 0.451, 0.043, 0.016), EYE_WHITE);
      face.fill(new Oval(x, 0.449, 0.02, 0.02), HAIR);
      face.shadow(new Oval(0.5 + side * 0.04, 0.54, 0.016, 0.06), 0.15);
      face.shadow(new Oval(0.5 + side * 0.027, 0.592, 0.02, 0.011), 0.6);
    }
    face.fill(new Oval(0.5, 0.685, 0.08, 0.026), LIPS);
    face.fill(new Oval(0.5, 0.682, 0.074, 0.005), HAIR);
    face.shadow(new Oval(0.5, 0.735, 0.05, 0.015), 0.2);
    return face.blurred();
  }

  static Drawing palm() {
    return palm(PALM_PIXELS);
  }

  static Drawing palm(int size) {
    Drawing hand = new Drawing(size, PALM);
    hand.fill(new Oval(0.5, 0.5, 1, 1), DARKNESS);
    for (int finger = 0; finger < 4; finger++) {
      hand.skin(
          new Oval(0.33 + 0.125 * finger, 0.3 + 0.03 * Math.abs(finger - 1.4), 0.05, 0.23), 0.9);
    }
    hand.skin(new Oval(0.22, 0.62, 0.16, 0.06), 0.9);
    hand.skin(new Oval(0.52, 0.95, 0.15, 0.2), 0.9);
    hand.skin(PALM, 1);
    return hand.blurred();
  }

  static Drawing of(SyntheticSettings.Site site) {
    return site == SyntheticSettings.Site.PALM ? palm() : face();
  }

  /** The square around the skin, drawn at a crop's own size so that frames need no scaling. */
  Drawing cropped(CropSettings crop) {
    Drawing cropped = new Drawing(crop.side(), main);
    double extent = 2 * main.radiusY * (1 + 2 * crop.margin());
    int points = crop.side() * CROP_POINTS;
    double share = 1.0 / (CROP_POINTS * CROP_POINTS);
    for (int row = 0; row < points; row++) {
      for (int column = 0; column < points; column++) {
        int from =
            pixelAt(main.y + extent * ((row + 0.5) / points - 0.5)) * size
                + pixelAt(main.x + extent * ((column + 0.5) / points - 0.5));
        int to = row / CROP_POINTS * crop.side() + column / CROP_POINTS;
        cropped.shade[to] += share * shade[from];
        for (int channel = 0; channel < 3; channel++) {
          cropped.backdrop[channel][to] += share * backdrop[channel][from];
        }
        if (row % CROP_POINTS == CROP_POINTS / 2 && column % CROP_POINTS == CROP_POINTS / 2) {
          cropped.cells[to] = cells[from];
        }
      }
    }
    return cropped;
  }

  Picture frame(Traces traces, int frame) {
    return new Picture(size, size, paint(traces, frame, 3, 1));
  }

  /** A frame as all of red, then green, then blue. */
  byte[] planes(Traces traces, int frame) {
    return paint(traces, frame, 1, shade.length);
  }

  boolean isSkin(int pixel) {
    return shade[pixel] > 0;
  }

  private byte[] paint(Traces traces, int frame, int pixelStep, int channelStep) {
    List<Rgb> grid = traces.contents().grid().stream().map(traces.regions()::get).toList();
    byte[] rgb = new byte[dither.length];
    for (int pixel = 0; pixel < shade.length; pixel++) {
      Rgb colour = grid.get(cells[pixel]);
      int at = pixelStep * pixel;
      rgb[at] = level(colour.red()[frame], pixel, 0);
      rgb[at + channelStep] = level(colour.green()[frame], pixel, 1);
      rgb[at + 2 * channelStep] = level(colour.blue()[frame], pixel, 2);
    }
    return rgb;
  }

  private int pixelAt(double share) {
    return Math.max(0, Math.min(size - 1, (int) (share * size)));
  }

  /** The grid covers the middle half of the picture, and its outer cells reach to the edges. */
  private static int band(int position, int size) {
    return Math.max(0, Math.min(Scene.SIDE - 1, (2 * position - size / 2) * Scene.SIDE / size));
  }

  byte level(double value, int pixel, int channel) {
    double exact = value * shade[pixel] + backdrop[channel][pixel];
    return (byte) Math.min(255, (int) (exact + dither[3 * pixel + channel]));
  }

  /** No lens gives edges one pixel wide. */
  private Drawing blurred() {
    for (double[] layer : List.of(shade, backdrop[0], backdrop[1], backdrop[2])) {
      for (int step : new int[] {1, size, 1, size}) {
        double[] sharp = layer.clone();
        for (int pixel = step; pixel < layer.length - step; pixel++) {
          layer[pixel] = (sharp[pixel - step] + 2 * sharp[pixel] + sharp[pixel + step]) / 4;
        }
      }
    }
    return this;
  }

  private void fill(Oval oval, int[] colour) {
    for (int pixel : inside(oval, 1)) {
      shade[pixel] = 0;
      for (int channel = 0; channel < 3; channel++) {
        backdrop[channel][pixel] = colour[channel];
      }
    }
  }

  /** Skin darkens towards its outline, as a rounded surface does. */
  private void skin(Oval oval, double brightness) {
    fill(oval, new int[3]);
    for (int pixel : inside(oval, 1)) {
      shade[pixel] = brightness * (1 - 0.25 * Math.pow(reach(oval, pixel), 4));
    }
  }

  private void shadow(Oval oval, double depth) {
    for (int pixel : inside(oval, 2)) {
      shade[pixel] *= 1 - depth * Math.exp(-Math.pow(reach(oval, pixel), 2));
    }
  }

  private int[] inside(Oval oval, double limit) {
    return IntStream.range(0, shade.length).filter(pixel -> reach(oval, pixel) <= limit).toArray();
  }

  private double reach(Oval oval, int pixel) {
    int row = pixel / size;
    return oval.reach((pixel % size + 0.5) / size, (row + 0.5) / size);
  }
}
