package org.pulsebench.internal.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsebench.api.Contents;

/** A rectangle's 5 x 5 cells, row by row from the top left. */
final class Grid {
  private static final int SIDE = 5;

  static final List<String> NAMES =
      IntStream.range(0, SIDE * SIDE).mapToObj(i -> Contents.GRID_PREFIX + i / SIDE + "_" + i % SIDE).toList();

  private Grid() {}

  /** The given regions, then the cells of a box that is turned about the frame's origin. */
  static List<Region> after(List<Region> regions, Box box, double radians) {
    List<Region> all = new ArrayList<>(regions);
    double width = (box.right() - box.left()) / SIDE;
    double height = (box.bottom() - box.top()) / SIDE;
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        double left = box.left() + column * width;
        double top = box.top() + row * height;
        all.add(Region.of(Polygon.rectangle(left, top, left + width, top + height).turned(radians)));
      }
    }
    return all;
  }
}
