package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.audit.Audit;
import org.pulsebench.internal.audit.Duplicates;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.Workbench;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.protocol.Windows;
import org.pulsebench.internal.spec.Protocol;

/** Cuts a dataset's windows, once for all methods, and audits its recordings. */
record Cutting(Protocol protocol, List<Item> items, Map<Item, Task> extractions)
    implements Task.Work {
  @Override
  public void perform(Cache cache, Workbench bench) {
    Map<String, Cut> cuts = new LinkedHashMap<>();
    for (Item item : items) {
      Path entry = cache.read(requireNonNull(extractions.get(item)).key());
      cuts.put(
          item.recording().id(),
          Extraction.capture(entry)
              .map(capture -> cut(item, capture))
              .orElseGet(() -> Cut.refused(Extraction.refusal(entry).orElseThrow())));
    }
    Cut.write(bench.output(), cuts);
  }

  private Cut cut(Item item, Capture capture) {
    try {
      Clip clip = capture.clip(protocol.rateHz());
      Protocol.Windowing window = protocol.window();
      Windows windows =
          Windows.cut(
              clip,
              window.seconds(),
              window.stepSeconds(),
              window.contextSeconds(),
              protocol.scorer().needsOximeter());
      List<String> problems =
          Audit.of(capture.traces(), capture.reference(), protocol.band()).problems().stream()
              .map(item::withoutFolder)
              .toList();
      Duplicates.Entry content =
          Duplicates.Entry.of(item.recording().id(), capture.traces(), capture.reference());
      return new Cut(
          null,
          clip.reference().seconds(),
          windows.list(),
          windows.dropped(),
          hash(windows.list(), capture.reference()),
          problems,
          content);
    } catch (InputException e) {
      return Cut.refused(item.withoutFolder(String.valueOf(e.getMessage())));
    }
  }

  /** Single precision hides the last digits, which may differ between processors. */
  private static String hash(List<Window> windows, Reference reference) {
    Hasher hasher =
        new Hasher()
            .add(Arrays.stream(reference.pulse().values()).map(value -> (float) value).toArray());
    windows.forEach(window -> hasher.add(window.from()).add(window.count()));
    return hasher.hex();
  }
}
