package org.pulsebench.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.files.IoFailure;

/** The crops of one video, for a model that reads pixels. They show a face, so they do not stay. */
final class TemporaryCrops implements AutoCloseable {
  private final Path folder;
  private final Thread onStop = new Thread(this::delete);

  TemporaryCrops() {
    try {
      folder = Files.createTempDirectory("pulsebench-crops");
    } catch (IOException e) {
      throw IoFailure.of("write", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
    Runtime.getRuntime().addShutdownHook(onStop);
  }

  Path file() {
    return folder.resolve("crops.bin");
  }

  private void delete() {
    Folders.delete(folder);
  }

  @Override
  public void close() {
    delete();
    Runtime.getRuntime().removeShutdownHook(onStop);
  }
}
