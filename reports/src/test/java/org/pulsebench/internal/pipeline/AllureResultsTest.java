package org.pulsebench.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.checks.Check;

class AllureResultsTest {
  @TempDir Path folder;

  private static Check check(String name) {
    return new Check(
        "suite",
        name,
        Check.Status.FAILED,
        "why",
        List.of(new Check.Attachment("log", "text/plain", "text")));
  }

  @Test
  void writingAgainReplacesOurCasesAndKeepsOthers() throws IOException {
    Path foreign = Files.writeString(folder.resolve("other-result.json"), "{}");
    AllureResults.write(folder, List.of(check("a"), check("a"), check("b")));
    assertThat(folder.toFile().list()).hasSize(7);

    AllureResults.write(folder, List.of(check("c")));

    assertThat(folder.toFile().list()).hasSize(3);
    assertThat(foreign).exists();
  }
}
