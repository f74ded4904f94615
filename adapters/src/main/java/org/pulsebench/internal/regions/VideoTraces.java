package org.pulsebench.internal.regions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pulsebench.api.Contents;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.video.Footage;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.FrameReader;

/** Turns footage into region traces in one pass. Calls on different threads share nothing. */
public final class VideoTraces {
  private VideoTraces() {}

  /** The names of the regions that {@link #read} gives, known without loading native code. */
  public static List<String> contents(RegionSettings settings) {
    return contents(settings, Skin.FACE);
  }

  /** As above; {@code skin} names the main region where the settings do not. */
  public static List<String> contents(RegionSettings settings, Skin skin) {
    List<String> names =
        new ArrayList<>(
            switch (settings.type()) {
              case FACE -> List.of(Contents.FACE, Contents.CHEEKS);
              case PALM -> List.of(Contents.PALM);
              case FRAME, RECTANGLE -> List.of(skin.region());
            });
    names.addAll(RegionGrid.NAMES);
    return List.copyOf(names);
  }

  /** Reads footage of a face. */
  public static Traces read(Footage footage, RegionSettings settings) {
    return read(footage, settings, Skin.FACE);
  }

  /**
   * Reads footage, with times counted from its first frame.
   *
   * @throws InputException if the footage cannot be read in full, or never shows skin
   * @throws org.pulsebench.api.SetupException if the face models or native code are unavailable
   */
  public static Traces read(Footage footage, RegionSettings settings, Skin skin) {
    return read(footage, settings, skin, Map.of());
  }

  /** As above, and cuts each wanted crop into its file on the way. */
  public static Traces read(
      Footage footage, RegionSettings settings, Skin skin, Map<CropSettings, Path> crops) {
    try (FrameReader reader = FrameReader.open(footage);
        Tracer tracer = new Tracer(footage.location(), settings, skin, crops)) {
      for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
        tracer.add(frame);
      }
      return tracer.finish(reader.notes());
    }
  }
}
