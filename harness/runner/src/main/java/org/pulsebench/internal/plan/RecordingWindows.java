package org.pulsebench.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.audit.DuplicateCheck;
import org.pulsebench.internal.cache.RecordFiles;
import org.pulsebench.internal.protocol.Window;

/**
 * What the protocol made of one recording, before any method saw it.
 *
 * @param refusal why it could not be read; null if it could
 * @param hash covers its windows and its reference
 * @param problems what the audit found
 */
public record RecordingWindows(
    @Nullable String refusal,
    double seconds,
    List<Window> windows,
    SortedMap<String, Integer> dropped,
    String hash,
    List<String> problems,
    DuplicateCheck.@Nullable Entry content) {
  private static final String FILE = "cuts.json";

  record Stored(Map<String, RecordingWindows> recordings) {}

  static RecordingWindows refused(String reason) {
    return new RecordingWindows(reason, 0, List.of(), new TreeMap<>(), "", List.of(), null);
  }

  /** A dataset's cuts by recording id. */
  public static Map<String, RecordingWindows> read(Path entry) {
    return RecordFiles.read(entry.resolve(FILE), Stored.class).recordings();
  }

  static void write(Path entry, Map<String, RecordingWindows> cuts) {
    RecordFiles.write(entry.resolve(FILE), new Stored(cuts));
  }
}
