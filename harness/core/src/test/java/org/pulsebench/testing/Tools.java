package org.pulsebench.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need. */
public final class Tools {
  private Tools() {}

  /**
   * Skips the test if a command is missing, or if {@code ci/test} was told to leave the group out.
   * Under {@code ci/test}, which installs them, a missing command fails the test.
   */
  public static void require(String group, String... commands) {
    List<String> missing = Stream.of(commands).filter(command -> find(command).isEmpty()).toList();
    require(group, missing.isEmpty(), "needs " + String.join(", ", missing) + " on the PATH");
  }

  /** The same for any other condition, such as a running service. */
  public static void require(String group, boolean present, String whatIsMissing) {
    String leftOut = System.getenv("PULSEBENCH_TEST_WITHOUT");
    if (leftOut == null) {
      assumeTrue(present, whatIsMissing + "; ci/test provides it");
      return;
    }
    assumeTrue(!List.of(leftOut.split(",", -1)).contains(group), "left out by --without " + group);
    assertThat(present).as(whatIsMissing + "; or pass --without " + group).isTrue();
  }

  public static Optional<Path> find(String command) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, command))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
