package org.pulsebench.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One clip with its reference. Only the {@code read} methods may be slow, and they may be called
 * from any thread. A recording whose files are missing or broken is still listed, and throws {@link
 * InputException} when read.
 */
public interface Recording {
  /** Unique in the dataset. */
  String id();

  String subject();

  /** Labels that results are broken down by, for the window around a time. */
  default Map<String, String> tags(double atSeconds) {
    return Map.of();
  }

  /** Every file that the traces are read from, in a fixed order. Their bytes key the cache. */
  List<Path> sourceFiles();

  /** Every file that the reference is read from, in a fixed order. */
  List<Path> referenceFiles();

  /**
   * Whatever else decides what is read, as text: settings, or times taken from file names. It keys
   * the cache, so it holds no absolute path and nothing about other recordings.
   */
  String recipe();

  /**
   * What {@link #readTraces} will hold. It reads at most a header and loads no native code, and may
   * throw like it.
   */
  Contents contents();

  Traces readTraces();

  /**
   * Reads the same traces, and in that one pass cuts each wanted crop into its file.
   *
   * @throws InputException if a crop is wanted of a recording without {@linkplain #hasPixels
   *     pixels}
   */
  default Traces readTraces(Map<CropSettings, Path> crops) {
    if (!crops.isEmpty()) {
      throw new InputException("it has no pixels: they need a video or a folder of frames");
    }
    return readTraces();
  }

  /** Whether crops can be cut. It is as quick as {@link #contents}, and may throw like it. */
  default boolean hasPixels() {
    return false;
  }

  /**
   * About how many frames a crop file would hold, found without decoding; 0 if there are no pixels
   * or it cannot be told.
   */
  default long estimatedFrames() {
    return 0;
  }

  /** Reads the reference onto the clock of this recording's traces. */
  Reference readReference(Traces traces);
}
