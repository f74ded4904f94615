package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.testing.TestData;

/**
 * Nothing that release 378891d offered goes away. The listings were written by {@link JavaSurface}
 * and {@link UserSurface} on that release's own build, and are never edited: a later release gets a
 * folder of its own.
 *
 * <p>japicmp and Revapi compare two jars. The release is in no Maven repository and a checkout may
 * have no history to build it from, so they would need its jars committed, which nobody can review.
 * A listing can be read and compared, and serves flags, keys and fields in the same way. It does
 * not see annotations or the values of constants.
 */
class ReleasedSurfaceTest {
  private static final Path LISTINGS =
      TestData.checkout().resolve("harness/cli/src/test/fixtures/release-378891d");

  private static void assertKept(String listing, Collection<String> today) throws IOException {
    List<String> released = Files.readAllLines(LISTINGS.resolve(listing));
    assertThat(released).hasSizeGreaterThan(100);
    assertThat(released.stream().filter(line -> !today.contains(line)))
        .as("released, and now gone or changed")
        .isEmpty();
  }

  @Test
  void everyPublicSignatureIsKept() throws IOException, ClassNotFoundException {
    assertKept("signatures.txt", JavaSurface.of(TestData.checkout()));
  }

  @Test
  void everyCommandAndFlagIsKept() throws IOException {
    assertKept("flags.txt", UserSurface.flags(Main.commandLine("")));
  }

  @Test
  void everySpecKeyIsKept() throws IOException {
    assertKept("spec-keys.txt", UserSurface.specKeys());
  }

  @Test
  void everyOutputFieldIsKept(@TempDir Path folder) throws IOException {
    assertKept("outputs.txt", UserSurface.outputs(folder));
  }

  public interface Released {
    List<String> names(int count);
  }

  public interface WithADefault {
    List<String> names(int count);

    default void more() {}
  }

  public interface WithAnAbstractMethod {
    List<String> names(int count);

    void more();
  }

  public interface WithAnotherElement {
    List<Path> names(int count);
  }

  public interface WithACheckedException {
    List<String> names(int count) throws IOException;
  }

  @Test
  void theListingTellsABreakFromAnAddition() {
    List<String> released = promises(Released.class);

    assertThat(promises(WithADefault.class)).containsAll(released);
    assertThat(
            List.of(
                WithAnAbstractMethod.class, WithAnotherElement.class, WithACheckedException.class))
        .noneMatch(broken -> promises(broken).containsAll(released));
  }

  private static List<String> promises(Class<?> type) {
    return JavaSurface.of(type).stream().map(line -> line.substring(line.indexOf(':'))).toList();
  }
}
