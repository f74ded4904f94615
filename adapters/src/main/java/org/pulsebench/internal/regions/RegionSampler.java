package org.pulsebench.internal.regions;

import java.nio.file.Path;
import java.util.List;
import org.pulsebench.internal.video.Frame;

/** Places and averages the regions in each frame of one recording, in order. */
interface RegionSampler extends AutoCloseable {
  /** Errors name the location. */
  static RegionSampler of(Path location, RegionSettings settings) {
    return switch (settings.type()) {
      case FACE -> new FaceSampler();
      case PALM -> new PalmSampler();
      case FRAME, RECTANGLE -> new FixedSampler(location, settings, new RegionMeans());
    };
  }

  /** The regions and their colours; none while no skin is in view. */
  FrameColours sample(Frame frame);

  /** What a user should know about the frames so far. */
  default List<String> notes() {
    return List.of();
  }

  /** What to say when no frame showed skin. */
  default String absence() {
    return "no skin was found in any frame";
  }

  @Override
  default void close() {}
}
