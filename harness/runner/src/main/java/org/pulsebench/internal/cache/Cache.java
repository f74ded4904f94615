package org.pulsebench.internal.cache;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.Hardware;
import org.pulsebench.internal.files.IoFailure;

/**
 * Task outputs by key. An entry is a folder that appears by one rename, with a manifest of its
 * files' checksums, so that it is either whole or seen to be damaged.
 */
public final class Cache {
  private static final String MANIFEST = "manifest.txt";
  private static final String HARDWARE = "hardware.txt";
  private static final String FORMAT = "pulsebench cache entry 1\n";

  /** What is stored under a key. */
  public enum State {
    WHOLE,
    DAMAGED,
    ABSENT
  }

  private final Path root;

  public Cache(Path root) {
    this.root = root.toAbsolutePath();
  }

  public Path root() {
    return root;
  }

  /** Reads the whole entry to check it. */
  public State state(String key) {
    Path entry = entry(key);
    if (!Files.exists(entry)) {
      return State.ABSENT;
    }
    try {
      return Folders.text(entry.resolve(MANIFEST)).equals(Optional.of(manifest(entry)))
          ? State.WHOLE
          : State.DAMAGED;
    } catch (UncheckedIOException e) {
      return State.DAMAGED;
    }
  }

  /** Whether an entry exists, unchecked. */
  public boolean has(String key) {
    return Files.exists(entry(key));
  }

  /** The entry's folder, after checking it. */
  public Path read(String key) {
    if (state(key) != State.WHOLE) {
      throw new UncheckedIOException(
          "the cache entry "
              + key
              + " was damaged or removed during the run; run again to recompute it",
          new NoSuchFileException(key));
    }
    return entry(key);
  }

  public FileClaim claim(String key) throws InterruptedException {
    return FileClaim.await(lock(key));
  }

  /** The place for unfinished work on a key, which outlives a crash. */
  public TaskWorkspace workbench(String key) {
    return new TaskWorkspace(workbenches().resolve(key));
  }

  /** Makes a workbench's output the key's entry. The caller holds the claim. */
  public void commit(String key) {
    TaskWorkspace workspace = workbench(key);
    AtomicFile.write(
        workspace.output().resolve(HARDWARE),
        Hardware.describe().entrySet().stream()
            .map(fact -> fact.getKey() + "=" + fact.getValue() + "\n")
            .collect(Collectors.joining()));
    AtomicFile.write(workspace.output().resolve(MANIFEST), manifest(workspace.output()));
    Folders.delete(entry(key));
    Folders.rename(workspace.output(), entry(key));
    Folders.delete(workspace.folder());
  }

  /** The machine that computed an entry, which on a cluster is not this one. Empty without one. */
  public Map<String, String> hardware(String key) {
    Map<String, String> facts = new LinkedHashMap<>();
    Folders.text(entry(key).resolve(HARDWARE))
        .orElse("")
        .lines()
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> facts.put(pair[0], pair[1]));
    return facts;
  }

  /** Forgets a key, with any checkpoints. The caller holds the claim. */
  public void remove(String key) {
    Folders.delete(entry(key));
    Folders.delete(workbench(key).folder());
  }

  /** Marks an entry as used now, which keeps it from being pruned. */
  public void touch(String key) {
    // Failing to, in an entry that another user owns, only makes it look older.
    boolean unused = entry(key).toFile().setLastModified(System.currentTimeMillis());
  }

  Path entries() {
    return root.resolve("tasks");
  }

  Path workbenches() {
    return root.resolve("work");
  }

  /** What executors keep about runs, such as job scripts and logs. */
  public Path jobs() {
    return root.resolve("jobs");
  }

  /** Where hints that only save time or explain are kept. */
  public Path hints() {
    return root.resolve("hints");
  }

  Path lock(String key) {
    return root.resolve("locks").resolve(key);
  }

  private Path entry(String key) {
    return entries().resolve(key);
  }

  private static String manifest(Path entry) {
    StringBuilder manifest = new StringBuilder(FORMAT);
    for (Path file : Folders.list(entry)) {
      if (!file.endsWith(MANIFEST)) {
        manifest.append(checksum(file)).append(' ').append(file.getFileName()).append('\n');
      }
    }
    return manifest.toString();
  }

  private static String checksum(Path file) {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(in.getChecksum().getValue()) + " " + size;
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }
}
