package org.pulsebench.internal.plan;

import java.util.Objects;

/** Which PulseBench this is. */
public final class ProductVersion {
  private ProductVersion() {}

  public static String version() {
    return Objects.requireNonNullElse(
        ProductVersion.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Passed by the launcher, and not built in, so that a commit alone does not empty the cache. */
  public static String commit() {
    String commit = System.getProperty("pulsebench.commit", "");
    return commit.isBlank() ? "unknown" : commit;
  }
}
