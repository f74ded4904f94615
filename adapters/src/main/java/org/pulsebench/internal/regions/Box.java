package org.pulsebench.internal.regions;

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

  Polygon outline() {
    return Polygon.rectangle(left, top, right, bottom);
  }
}
