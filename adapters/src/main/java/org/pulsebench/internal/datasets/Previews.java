package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.regions.RegionPreview;

/** Shows what is measured in a recording, in a pass of its own. Only footage has previews. */
public final class Previews {
  private static final int MAX_NAME_LENGTH = 60;
  private static final int HASH_LENGTH = 6;

  private Previews() {}

  /** The pictures written into a folder, named after the recording; none without footage. */
  public static List<Path> write(Recording recording, Path folder) {
    return recording instanceof FileRecording onDisk
        ? write(onDisk.source().get(), recording.id(), folder)
        : List.of();
  }

  /** As above, for a source and any text to name its pictures after. */
  public static List<Path> write(TraceSource source, String name, Path folder) {
    return source instanceof VideoSource video
        ? RegionPreview.write(video.footage(), video.region(), folder, fileName(name))
        : List.of();
  }

  /** A name that had to be changed gets a hash, so that it cannot meet another. */
  private static String fileName(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9._-]|^[.-]", "_");
    safe = safe.substring(0, Math.min(MAX_NAME_LENGTH, safe.length()));
    return safe.equals(name)
        ? name
        : safe + "-" + new Hasher().add(name).hex().substring(0, HASH_LENGTH);
  }
}
