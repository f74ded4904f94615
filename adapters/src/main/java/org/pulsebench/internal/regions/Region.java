package org.pulsebench.internal.regions;

import java.util.List;

/** Part of a frame: separate pieces, less holes that lie inside them. */
record Region(List<Polygon> pieces, List<Polygon> holes) {
  static Region of(Polygon... pieces) {
    return new Region(List.of(pieces), List.of());
  }

  double area() {
    return total(pieces) - total(holes);
  }

  boolean contains(double x, double y) {
    return any(pieces, x, y) && !any(holes, x, y);
  }

  private static boolean any(List<Polygon> polygons, double x, double y) {
    for (Polygon polygon : polygons) {
      if (polygon.contains(x, y)) {
        return true;
      }
    }
    return false;
  }

  private static double total(List<Polygon> polygons) {
    double area = 0;
    for (Polygon polygon : polygons) {
      area += Math.abs(polygon.signedArea());
    }
    return area;
  }
}
