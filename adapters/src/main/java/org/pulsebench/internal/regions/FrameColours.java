package org.pulsebench.internal.regions;

import java.util.List;

/** One frame's regions and their colours: the main one first and the grid last. */
record FrameColours(List<Region> regions, List<MeanColour> colours) {
  /** No skin is in view. */
  static final FrameColours NONE = new FrameColours(List.of(), List.of());

  boolean tracked() {
    return !colours.isEmpty();
  }

  /** The upright box around the main region. */
  Box box() {
    return Box.around(regions.get(0).pieces());
  }
}
