package org.pulsebench.internal.cache;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Measures and prunes a cache's task outputs. Face models and native libraries are left alone. */
public final class CachePruner {
  private static final String UNFINISHED = "unfinished";

  /** A number of entries and their size. */
  public record Usage(int entries, long bytes) {
    static final Usage NONE = new Usage(0, 0);

    static Usage of(Path folder) {
      return new Usage(
          1, Folders.files(folder).stream().mapToLong(file -> file.toFile().length()).sum());
    }

    Usage plus(Usage other) {
      return new Usage(entries + other.entries, bytes + other.bytes);
    }
  }

  private CachePruner() {}

  /** By kind of task. */
  public static SortedMap<String, Usage> usage(Cache cache) {
    SortedMap<String, Usage> usage = new TreeMap<>();
    for (Path entry : Folders.list(cache.entries())) {
      usage.merge(name(entry).replaceFirst("-.*", ""), Usage.of(entry), Usage::plus);
    }
    for (Path bench : Folders.list(cache.workbenches())) {
      usage.merge(UNFINISHED, Usage.of(bench), Usage::plus);
    }
    return usage;
  }

  /** Removes what was last used before a time, unless a run is working on it. */
  public static Usage prune(Cache cache, Instant before) {
    Usage removed = Usage.NONE;
    for (Path parent : List.of(cache.entries(), cache.workbenches())) {
      for (Path folder : older(parent, before)) {
        Optional<FileClaim> claim = FileClaim.attempt(cache.lock(name(folder)));
        if (claim.isPresent()) {
          try {
            removed = removed.plus(Usage.of(folder));
            Folders.delete(folder);
          } finally {
            claim.get().close();
          }
        }
      }
    }
    older(cache.jobs(), before).forEach(Folders::delete);
    older(cache.hints(), before).forEach(Folders::delete);
    return removed;
  }

  private static List<Path> older(Path parent, Instant before) {
    return Folders.list(parent).stream()
        .filter(child -> child.toFile().lastModified() <= before.toEpochMilli())
        .toList();
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
