package org.pulsebench.internal.plan;

import java.util.Objects;

/** Which PulseBench this is. */
public final class Release {
  private Release() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Release.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Passed by the launcher, and not built in, so that a commit alone does not empty the cache. */
  public static String commit() {
    String commit = System.getProperty("pulsebench.commit", "");
    return commit.isBlank() ? "unknown" : commit;
  }
}
