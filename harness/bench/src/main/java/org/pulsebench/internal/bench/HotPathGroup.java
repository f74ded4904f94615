package org.pulsebench.internal.bench;

import java.util.Locale;

/** The kinds of hot path. Each is the benchmark of that name in {@link HotPaths}. */
public enum HotPathGroup {
  FFT,
  ROUGH,
  SCORER,
  REGIONS,
  INFERENCE,
  TRAINING,
  WINDOW;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
