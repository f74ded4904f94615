package org.pulsebench.internal.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.Hasher;

/** Finds recordings with the same content, which would leak across a split. */
public final class Duplicates {
  private Duplicates() {}

  /** A recording's fingerprints. */
  public record Entry(String recording, String sourceHash, String referenceHash) {
    /**
     * Hashes values and not times or files, so that a renamed, rewrapped or retimed copy matches.
     */
    public static Entry of(String recording, Traces traces, Reference reference) {
      Hasher source = new Hasher();
      traces
          .regions()
          .values()
          .forEach(region -> source.add(region.red()).add(region.green()).add(region.blue()));
      if (traces.regions().isEmpty()) {
        traces.columns().values().forEach(source::add);
      }
      return new Entry(recording, source.hex(), new Hasher().add(reference.pulse().values()).hex());
    }
  }

  /** Recordings that share their source or their label. */
  record Group(List<String> recordings, String warning) {}

  /** One warning for each group. */
  public static List<String> find(List<Entry> entries) {
    return groups(entries).stream().map(Group::warning).toList();
  }

  static List<Group> groups(List<Entry> entries) {
    return Stream.concat(
            sharing(entries, Entry::sourceHash, "video or traces"),
            sharing(entries, Entry::referenceHash, "label"))
        .toList();
  }

  private static Stream<Group> sharing(
      List<Entry> entries, Function<Entry, String> hash, String what) {
    return entries.stream()
        .collect(
            Collectors.groupingBy(
                hash,
                LinkedHashMap::new,
                Collectors.mapping(Entry::recording, Collectors.toList())))
        .values()
        .stream()
        .filter(ids -> ids.size() > 1)
        .map(
            ids ->
                new Group(
                    ids,
                    "duplicate content: " + String.join(", ", ids) + " have the same " + what));
  }
}
