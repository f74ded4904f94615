package org.pulsebench.internal.regions;

import java.util.ArrayList;
import java.util.List;

/** An upright rectangle in pixels. */
record Box(double left, double top, double right, double bottom) {
  static Box around(List<Polygon> polygons) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (Polygon polygon : polygons) {
      for (int i = 0; i < polygon.corners(); i++) {
        left = Math.min(left, polygon.xs()[i]);
        right = Math.max(right, polygon.xs()[i]);
        top = Math.min(top, polygon.ys()[i]);
        bottom = Math.max(bottom, polygon.ys()[i]);
      }
    }
    return new Box(left, top, right, bottom);
  }

  /** Equal cells, row by row, after the box is turned clockwise about the frame's origin. */
  List<Polygon> cells(int side, double radians) {
    double width = (right - left) / side;
    double height = (bottom - top) / side;
    Polygon first = Polygon.rectangle(left, top, left + width, top + height).turned(radians);
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    List<Polygon> cells = new ArrayList<>(side * side);
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        double across = column * width;
        double down = row * height;
        cells.add(first.shifted(cos * across - sin * down, sin * across + cos * down));
      }
    }
    return cells;
  }

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  /** The smallest square around it with the same centre. */
  Box squared() {
    double side = Math.max(width(), height());
    return padded((side - width()) / 2, (side - height()) / 2);
  }

  /** With this share of its size added on each side. */
  Box grown(double share) {
    return padded(share * width(), share * height());
  }

  /** The part inside a frame. */
  Box within(int width, int height) {
    return new Box(
        Math.max(0, left), Math.max(0, top), Math.min(width, right), Math.min(height, bottom));
  }

  private Box padded(double across, double down) {
    return new Box(left - across, top - down, right + across, bottom + down);
  }

  Polygon outline() {
    return Polygon.rectangle(left, top, right, bottom);
  }
}
