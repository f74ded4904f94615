package org.pulsebench.internal.rig.sim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.pulsebench.internal.files.IoFailure;

/** A new folder for a few files, removed on closing unless it has been moved away. */
record ScratchFolder(Path folder) implements AutoCloseable {
  /** Makes the folder inside the one given. */
  ScratchFolder {
    folder = folder.resolve("scratch-" + UUID.randomUUID());
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw IoFailure.of("create", folder, e);
    }
  }

  static ScratchFolder temporary() {
    return new ScratchFolder(Path.of(System.getProperty("java.io.tmpdir")));
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() {
    if (!Files.exists(folder)) {
      return;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
      Files.delete(folder);
    } catch (IOException e) {
      throw IoFailure.of("remove", folder, e);
    }
  }
}
