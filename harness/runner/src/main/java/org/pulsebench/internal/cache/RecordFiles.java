package org.pulsebench.internal.cache;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.store.Json;

/** Records as JSON files in the cache. */
public final class RecordFiles {
  private RecordFiles() {}

  public static void write(Path file, Record value) {
    AtomicFile.write(file, out -> Json.write(out, value));
  }

  public static <R extends Record> R read(Path file, Class<R> type) {
    try (InputStream in = Files.newInputStream(file)) {
      return Json.read(in, type);
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }
}
