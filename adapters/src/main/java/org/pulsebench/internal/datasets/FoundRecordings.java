package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.text.NaturalOrder;

/**
 * The recordings that an adapter found under a root.
 *
 * @param depth how many levels a recording's folder lies under the dataset's own folder
 */
record FoundRecordings(Path root, String layout, int depth, List<FileRecording> recordings) {
  /** Sorts them, and refuses none at all, or two with one id. */
  Dataset dataset(List<List<String>> officialFolds, List<String> notes) {
    if (recordings.isEmpty()) {
      throw new InputException(root, "holds no recordings; expected " + layout);
    }
    Map<String, FileRecording> byId = new TreeMap<>(NaturalOrder.TEXT);
    for (FileRecording recording : recordings) {
      FileRecording other = byId.put(recording.id(), recording);
      if (other != null) {
        throw new InputException(
            root,
            "holds recording '"
                + recording.id()
                + "' twice, in "
                + other.folder()
                + " and "
                + recording.folder()
                + "; give the folder of one copy");
      }
    }
    boolean synthetic =
        recordings.stream()
            .map(FileRecording::folder)
            .distinct()
            .anyMatch(folder -> SyntheticMarker.covers(folder, depth));
    return new Dataset(List.copyOf(byId.values()), synthetic, officialFolds, notes);
  }
}
