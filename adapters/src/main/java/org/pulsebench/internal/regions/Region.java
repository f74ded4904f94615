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

  private static double total(List<Polygon> polygons) {
    double area = 0;
    for (Polygon polygon : polygons) {
      area += Math.abs(polygon.signedArea());
    }
    return area;
  }
}
