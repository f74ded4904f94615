package org.pulsebench.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Words a failure of the file system, whose own messages are often a bare path. */
public final class IoFailure {
  private IoFailure() {}

  /** For example "cannot write results.json: No space left on device". */
  public static UncheckedIOException of(String verb, Path file, IOException cause) {
    return new UncheckedIOException("cannot " + verb + " " + file + ": " + reason(cause), cause);
  }

  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return cause.getMessage() + " is in the way";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return Objects.toString(cause.getMessage(), cause.getClass().getSimpleName());
  }
}
