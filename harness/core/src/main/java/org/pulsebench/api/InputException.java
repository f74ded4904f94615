package org.pulsebench.api;

import java.nio.file.Path;

/**
 * A fault in what the user supplied. The message names the file, the place and the cause, and is
 * shown without a stack trace. The same bytes must always give the same refusal, because it is
 * cached; a failing disk is an {@link java.io.UncheckedIOException} instead.
 */
public sealed class InputException extends RuntimeException permits DivergenceException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  public InputException(Path file, String problem) {
    super(file + ": " + problem);
  }

  /** A fault on a line, counted from 1. */
  public InputException(Path file, long line, String problem) {
    super(file + ":" + line + ": " + problem);
  }
}
