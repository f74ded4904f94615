package org.pulsebench.internal.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsebench.api.Contents;

/** The 5 x 5 cells that end every list of regions. */
final class RegionGrid {
  static final int SIDE = 5;

  static final List<String> NAMES =
      IntStream.range(0, SIDE * SIDE)
          .mapToObj(i -> Contents.GRID_PREFIX + i / SIDE + "_" + i % SIDE)
          .toList();

  private RegionGrid() {}

  /** The given regions, then the cells of a box that is turned about the frame's origin. */
  static List<Region> after(List<Region> regions, Box box, double radians) {
    List<Region> all = new ArrayList<>(regions);
    box.cells(SIDE, radians).forEach(cell -> all.add(Region.of(cell)));
    return all;
  }
}
