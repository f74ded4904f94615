package org.pulsebench.internal.regions;

import java.util.List;
import org.pulsebench.internal.video.Frame;

/** Places the regions in each frame of one recording, in order. */
interface Locator extends AutoCloseable {
  /** The main region first and the grid last, or none while no skin is in view. */
  List<Region> locate(Frame frame);

  /** What a user should know about the frames so far. */
  default List<String> notes() {
    return List.of();
  }

  @Override
  default void close() {}
}
