package org.pulsebench.api;

import java.nio.file.Path;

/** Reads one layout of recordings. The keys {@code adapter, path, exclude} are the harness's. */
public interface DatasetAdapter<S extends Record> extends Plugin<S> {
  /** The files that are expected, in one line, for the error about a missing dataset. */
  String layout();

  /** False for an adapter that generates its recordings; the folder then means nothing. */
  default boolean needsFolder() {
    return true;
  }

  /**
   * Lists the recordings without decoding any.
   *
   * @throws InputException if the folder holds none, or its index cannot be read
   */
  Dataset open(Path folder, S settings);
}
