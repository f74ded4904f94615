package org.pulsebench.internal.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pulsebench.api.Contents;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.regions.Skin;
import org.pulsebench.internal.video.Footage;

/** A video, a folder of frames or a table of traces, with what is needed to time it. */
public interface TraceSource {
  /**
   * Tells the three kinds apart, without reading any.
   *
   * @param rateHz the rate of a table or of frames without times, and an override of a video's own
   *     times; 0 if none is given
   * @throws InputException if there is nothing at the path
   */
  static TraceSource of(Path path, double rateHz, RegionSettings region) {
    if (!Files.exists(path)) {
      throw new InputException(path, "no such file or folder");
    }
    if (Files.isDirectory(path)) {
      return VideoSource.frames(path, rateHz, region, Skin.FACE);
    }
    if (Footage.isImage(path)) {
      throw new InputException(path, "is a single picture; give a video or a folder of frames");
    }
    return TraceFile.isTable(path)
        ? new TraceFile(path, rateHz, List.of())
        : VideoSource.video(path, rateHz, region, Skin.FACE);
  }

  /** See {@link Recording#sourceFiles}. */
  List<Path> files();

  /** See {@link Recording#recipe}. */
  String recipe();

  /** See {@link Recording#contents}. */
  Contents contents();

  Traces read();

  /** The first frame's time on the source's own clock, which a reference may share. */
  default double originSeconds() {
    return 0;
  }
}
