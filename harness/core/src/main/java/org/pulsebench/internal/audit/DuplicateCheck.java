package org.pulsebench.internal.audit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.signal.Samples;

/** Finds recordings with the same content, which would leak across a split. */
public final class DuplicateCheck {
  private static final int LEAST_DISTINCT = 3;

  private DuplicateCheck() {}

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
      return new Entry(recording, source.hex(), labelHash(recording, reference));
    }

    /** A rate that never changes is no fingerprint: two people may share it. */
    private static String labelHash(String recording, Reference reference) {
      Hasher label = new Hasher().add(reference.pulse().values());
      if (!reference.hasWaveform()) {
        double[] values =
            reference.oximeterBpm() == null
                ? Arrays.stream(Samples.differences(reference.timesSeconds()))
                    .map(interval -> Math.rint(1e4 * interval))
                    .toArray()
                : reference.oximeterBpm().values();
        label.add(values);
        if (Arrays.stream(values).distinct().count() < LEAST_DISTINCT) {
          label.add(recording);
        }
      }
      return label.hex();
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
