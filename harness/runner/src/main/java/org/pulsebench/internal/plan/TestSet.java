package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.Protocol;

/** Recordings with the protocol's windows, loaded one at a time. */
record TestSet(RecordingTasks recordings, List<DatasetRecording> items, Map<String, Task> cuts) {
  /** Hears of each recording that has a window, with its position in the set. */
  @FunctionalInterface
  interface Visitor {
    void visit(int index, RecordingTasks.MethodInput input, List<Window> windows)
        throws IOException;
  }

  Protocol protocol() {
    return recordings.protocol();
  }

  /** Only the recordings that have a window, in the set's order. */
  Map<DatasetRecording, List<Window>> windows(Cache cache) {
    Map<String, Map<String, RecordingWindows>> loaded = new HashMap<>();
    Map<DatasetRecording, List<Window>> found = new LinkedHashMap<>();
    for (DatasetRecording item : items) {
      Map<String, RecordingWindows> dataset =
          loaded.computeIfAbsent(
              item.dataset().name(),
              name -> RecordingWindows.read(cache.read(requireNonNull(cuts.get(name)).key())));
      List<Window> windows = requireNonNull(dataset.get(item.recording().id())).windows();
      if (!windows.isEmpty()) {
        found.put(item, windows);
      }
    }
    return found;
  }

  void forEach(Cache cache, MethodSpec method, Visitor visitor) throws IOException {
    Map<DatasetRecording, List<Window>> windows = windows(cache);
    for (int index = 0; index < items.size(); index++) {
      List<Window> own = windows.get(items.get(index));
      if (own != null) {
        visitor.visit(index, recordings.input(cache, items.get(index), method).orElseThrow(), own);
      }
    }
  }
}
