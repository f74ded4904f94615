package org.pulsebench.internal.datasets;

import java.nio.file.Path;

/** What {@code oracles/layouts.py} wrote with h5py, SciPy and FFmpeg. */
public final class OracleLayouts {
  private OracleLayouts() {}

  public static Path folder(String layout) {
    return Path.of("src/test/resources/layouts", layout);
  }
}
