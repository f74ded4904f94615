package org.pulsebench.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Real recordings, which are never part of the project. */
public final class TestData {
  private TestData() {}

  /** A folder under {@code PULSEBENCH_TEST_DATA}. Skips the test when that is not set. */
  public static Path folder(String name) {
    String root = System.getenv("PULSEBENCH_TEST_DATA");
    assumeTrue(root != null && !root.isBlank(), "needs real recordings: set PULSEBENCH_TEST_DATA");
    Path folder = Path.of(root, name).toAbsolutePath();
    assertThat(folder).as("PULSEBENCH_TEST_DATA/" + name).isDirectory();
    return folder;
  }

  /** The root of the source checkout. */
  public static Path checkout() {
    return Path.of(System.getProperty("pulsebench.checkout"));
  }
}
