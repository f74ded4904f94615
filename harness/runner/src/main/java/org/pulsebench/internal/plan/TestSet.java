package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.Protocol;

/** Test recordings with the protocol's windows, loaded one at a time. */
record TestSet(
    Protocol protocol, List<Item> items, Map<Item, Task> extractions, Map<String, Task> cuts) {
  /** Hears of each recording that has a window, with its position in the set. */
  @FunctionalInterface
  interface Visitor {
    void visit(int index, Clip clip, List<Window> windows) throws IOException;
  }

  void forEach(Cache cache, MethodSpec method, Visitor visitor) throws IOException {
    Map<String, Map<String, Cut>> loaded = new HashMap<>();
    for (int index = 0; index < items.size(); index++) {
      Item item = items.get(index);
      Map<String, Cut> dataset =
          loaded.computeIfAbsent(
              item.dataset().name(),
              name -> Cut.read(cache.read(requireNonNull(cuts.get(name)).key())));
      List<Window> windows = requireNonNull(dataset.get(item.recording().id())).windows();
      if (!windows.isEmpty()) {
        Capture capture =
            Extraction.capture(cache.read(requireNonNull(extractions.get(item)).key()))
                .orElseThrow();
        visitor.visit(index, capture.narrowedTo(method).clip(protocol.rateHz()), windows);
      }
    }
  }
}
