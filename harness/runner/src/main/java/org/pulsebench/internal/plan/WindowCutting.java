package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.audit.Audit;
import org.pulsebench.internal.audit.DuplicateCheck;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.TaskWorkspace;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.protocol.Windows;
import org.pulsebench.internal.spec.Protocol;

/** Cuts a dataset's windows, once for all methods, and audits its recordings. */
record WindowCutting(
    Protocol protocol, List<DatasetRecording> items, Map<DatasetRecording, Task> extractions)
    implements Task.Work {
  @Override
  public void perform(Cache cache, TaskWorkspace workspace) {
    Map<String, RecordingWindows> cuts = new LinkedHashMap<>();
    for (DatasetRecording item : items) {
      Path entry = cache.read(requireNonNull(extractions.get(item)).key());
      cuts.put(
          item.recording().id(),
          Extraction.extracted(entry)
              .map(extracted -> cut(item, extracted))
              .orElseGet(() -> RecordingWindows.refused(Extraction.refusal(entry).orElseThrow())));
    }
    RecordingWindows.write(workspace.output(), cuts);
  }

  private RecordingWindows cut(DatasetRecording item, ExtractedRecording extracted) {
    try {
      Clip clip = extracted.clip(protocol.rateHz());
      Windows windows = windows(protocol, item, clip);
      List<String> problems =
          Audit.of(extracted.traces(), extracted.reference(), protocol.band()).problems().stream()
              .map(item::withoutFolder)
              .toList();
      DuplicateCheck.Entry content =
          DuplicateCheck.Entry.of(item.recording().id(), extracted.traces(), extracted.reference());
      return new RecordingWindows(
          null,
          clip.reference().seconds(),
          windows.list(),
          windows.dropped(),
          hash(windows.list(), extracted.reference()),
          problems,
          content);
    } catch (InputException e) {
      return RecordingWindows.refused(item.withoutFolder(String.valueOf(e.getMessage())));
    }
  }

  /** The protocol's windows, less those whose middle the dataset's {@code where} leaves out. */
  static Windows windows(Protocol protocol, DatasetRecording item, Clip clip) {
    Windows all = Windows.cut(clip, protocol.windowRules());
    List<Window> kept =
        all.list().stream()
            .filter(
                window -> item.wantedAt((window.from() + window.count() / 2.0) / protocol.rateHz()))
            .toList();
    SortedMap<String, Integer> dropped = new TreeMap<>(all.dropped());
    if (kept.size() < all.list().size()) {
      dropped.put(TagFilter.REASON, all.list().size() - kept.size());
    }
    return new Windows(kept, dropped);
  }

  /** Single precision hides the last digits, which may differ between processors. */
  private static String hash(List<Window> windows, Reference reference) {
    Hasher hasher = new Hasher().add(single(reference.pulse().values()));
    if (!reference.hasWaveform()) {
      reference.beatRunsSeconds().forEach(run -> hasher.add(single(run)));
      Optional.ofNullable(reference.oximeterBpm())
          .ifPresent(rates -> hasher.add(single(rates.values())));
    }
    windows.forEach(window -> hasher.add(window.from()).add(window.count()));
    return hasher.hex();
  }

  private static double[] single(double[] values) {
    return Arrays.stream(values).map(value -> (float) value).toArray();
  }
}
