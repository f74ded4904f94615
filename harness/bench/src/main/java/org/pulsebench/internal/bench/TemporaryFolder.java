package org.pulsebench.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.executor.OnStop;
import org.pulsebench.internal.files.IoFailure;

/** A temporary folder that goes away on closing, and on Ctrl-C. */
record TemporaryFolder(Path folder, OnStop stop) implements AutoCloseable {
  static TemporaryFolder create() {
    try {
      Path folder = Files.createTempDirectory("pulsebench-profile").toAbsolutePath();
      return new TemporaryFolder(folder, new OnStop(() -> Folders.delete(folder)));
    } catch (IOException e) {
      throw IoFailure.of("write", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  @Override
  public void close() {
    stop.close();
    Folders.delete(folder);
  }
}
