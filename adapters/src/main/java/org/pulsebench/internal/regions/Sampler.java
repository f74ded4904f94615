package org.pulsebench.internal.regions;

import java.util.List;
import org.pulsebench.internal.video.Frame;

/** Places and averages the regions in each frame of one recording, in order. */
interface Sampler extends AutoCloseable {
  /** The regions and their colours; none while no skin is in view. */
  Measurement sample(Frame frame);

  /** What a user should know about the frames so far. */
  default List<String> notes() {
    return List.of();
  }

  @Override
  default void close() {}
}
