package org.pulsebench.internal.regions;

import org.pulsebench.internal.tracking.Landmarks;

/** A closed outline in a frame's pixels. Corners need not lie on whole pixels. */
record Polygon(double[] xs, double[] ys) {
  private static final int DISC_CORNERS = 32;

  static Polygon rectangle(double left, double top, double right, double bottom) {
    return new Polygon(
        new double[] {left, right, right, left}, new double[] {top, top, bottom, bottom});
  }

  static Polygon through(Landmarks points) {
    return new Polygon(points.xs(), points.ys());
  }

  static Polygon disc(double x, double y, double radius) {
    Polygon disc = new Polygon(new double[DISC_CORNERS], new double[DISC_CORNERS]);
    for (int i = 0; i < DISC_CORNERS; i++) {
      disc.xs[i] = x + radius * Math.cos(2 * Math.PI * i / DISC_CORNERS);
      disc.ys[i] = y + radius * Math.sin(2 * Math.PI * i / DISC_CORNERS);
    }
    return disc;
  }

  int corners() {
    return xs.length;
  }

  /** Positive when the corners run clockwise on the screen. */
  double signedArea() {
    double twice = 0;
    for (int i = 0, before = corners() - 1; i < corners(); before = i++) {
      twice += (xs[before] + xs[i]) * (ys[i] - ys[before]);
    }
    return twice / 2;
  }

  double centreX() {
    return mean(xs);
  }

  double centreY() {
    return mean(ys);
  }

  /** The disc of the same area around the centre of that area. */
  Disc equalDisc() {
    double x = 0;
    double y = 0;
    for (int i = 0, before = corners() - 1; i < corners(); before = i++) {
      double cross = xs[before] * ys[i] - xs[i] * ys[before];
      x += (xs[before] + xs[i]) * cross;
      y += (ys[before] + ys[i]) * cross;
    }
    double area = signedArea();
    return new Disc(x / (6 * area), y / (6 * area), Math.sqrt(Math.abs(area) / Math.PI));
  }

  boolean contains(double x, double y) {
    boolean inside = false;
    for (int i = 0, before = corners() - 1; i < corners(); before = i++) {
      if ((ys[i] > y) != (ys[before] > y)) {
        inside ^= x < xs[i] + (y - ys[i]) * (xs[before] - xs[i]) / (ys[before] - ys[i]);
      }
    }
    return inside;
  }

  Polygon shifted(double dx, double dy) {
    return mapped(1, 0, dx, dy);
  }

  /** Grown or shrunk about the mean of its corners. */
  Polygon scaled(double factor) {
    return mapped(factor, 0, centreX() * (1 - factor), centreY() * (1 - factor));
  }

  /** Turned clockwise about the frame's origin. */
  Polygon turned(double radians) {
    return mapped(Math.cos(radians), Math.sin(radians), 0, 0);
  }

  private Polygon mapped(double cos, double sin, double dx, double dy) {
    Polygon mapped = new Polygon(new double[corners()], new double[corners()]);
    for (int i = 0; i < corners(); i++) {
      mapped.xs[i] = cos * xs[i] - sin * ys[i] + dx;
      mapped.ys[i] = sin * xs[i] + cos * ys[i] + dy;
    }
    return mapped;
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
