package org.pulsebench.internal.cache;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.pulsebench.internal.files.AtomicFile;

/**
 * The files of a task that has not finished. Workers report through them, which works the same for
 * a local process and a cluster's node.
 */
public record TaskWorkspace(Path folder) {
  /** What becomes the cache entry. */
  public Path output() {
    return folder.resolve("output");
  }

  public Path checkpoints() {
    return folder.resolve("checkpoints");
  }

  /**
   * Windows refuses to replace a file that the client is reading, and no training may fail of it.
   */
  public void reportProgress(double share) {
    try {
      AtomicFile.write(folder.resolve("progress.txt"), String.valueOf(Math.round(share * 1000)));
    } catch (UncheckedIOException e) {
      // The next report replaces this one.
    }
  }

  /** From 0 to 1. */
  public double progress() {
    return Folders.text(folder.resolve("progress.txt"))
        .filter(text -> text.matches("[0-9]{1,4}"))
        .map(text -> Integer.parseInt(text) / 1000.0)
        .orElse(0.0);
  }

  public void reportFailure(String reason) {
    AtomicFile.write(folder.resolve("failure.txt"), reason);
  }

  public Optional<String> failure() {
    return Folders.text(folder.resolve("failure.txt"));
  }

  public void forgetFailure() {
    Folders.delete(folder.resolve("failure.txt"));
  }
}
