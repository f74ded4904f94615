package org.pulsebench.internal.synthetic;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  private final int size;

  /** For each pixel, the share of the skin's colour that it shows; 0 where it is no skin. */
  private final double[] shade;

  /** What each channel shows besides skin. */
  private final double[][] backdrop;

  /** Each pixel rounds at its own threshold, so that means keep changes far below one level. */
  private final double[] dither;

  private Drawing(int size) {
    this.size = size;
    shade = new double[size * size];
    backdrop = new double[3][size * size];
    Chance chance = new Chance(0, "dither");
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
    Drawing face = new Drawing(FACE_PIXELS);
    face.fill(new Oval(0.5, 0.5, 1, 1), WALL);
    face.fill(new Oval(0.5, 1.08, 0.46, 0.2), SHIRT);
    face.skin(new Oval(0.5, 0.8, 0.13, 0.16), 0.72);
    face.fill(new Oval(0.5, 0.38, 0.27, 0.28), HAIR);
    face.skin(new Oval(0.5, 0.51, 0.235, 0.32), 1);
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
    Drawing hand = new Drawing(PALM_PIXELS);
    hand.fill(new Oval(0.5, 0.5, 1, 1), DARKNESS);
    for (int finger = 0; finger < 4; finger++) {
      hand.skin(
          new Oval(0.33 + 0.125 * finger, 0.3 + 0.03 * Math.abs(finger - 1.4), 0.05, 0.23), 0.9);
    }
    hand.skin(new Oval(0.22, 0.62, 0.16, 0.06), 0.9);
    hand.skin(new Oval(0.52, 0.95, 0.15, 0.2), 0.9);
    hand.skin(new Oval(0.52, 0.62, 0.26, 0.27), 1);
    return hand.blurred();
  }

  Picture frame(Traces traces, int frame) {
    List<Rgb> cells = traces.contents().grid().stream().map(traces.regions()::get).toList();
    byte[] rgb = new byte[dither.length];
    for (int pixel = 0; pixel < shade.length; pixel++) {
      Rgb colour = cells.get(band(pixel / size) * Scene.SIDE + band(pixel % size));
      rgb[3 * pixel] = level(colour.red()[frame], pixel, 0);
      rgb[3 * pixel + 1] = level(colour.green()[frame], pixel, 1);
      rgb[3 * pixel + 2] = level(colour.blue()[frame], pixel, 2);
    }
    return new Picture(size, size, rgb);
  }

  /** The grid covers the middle half of the picture, and its outer cells reach to the edges. */
  private int band(int position) {
    return Math.max(0, Math.min(Scene.SIDE - 1, (2 * position - size / 2) * Scene.SIDE / size));
  }

  private byte level(double value, int pixel, int channel) {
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
