package org.pulsebench.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.testing.FakeRun;

class PipelineFilesTest {
  @TempDir Path folder;

  @Test
  void everySummaryShowsTheControlsAndALeak() throws IOException {
    FakeRun.ofSubjects(4)
        .method("sound", 1)
        .method("blind", (reference, noise) -> reference + 30)
        .method("leaky", 1)
        .trainedOn("leaky", "d/s1-clip", "d/s2-clip")
        .control("constant", (reference, noise) -> reference + 12)
        .gate("blind", "hr_mae_bpm", 50.0, null)
        .write(folder);
    StoredRun run = StoredRun.read(folder);

    PipelineFiles.write(folder, run, Gate.afterRun(run), RunFiles.windows(folder));

    assertThat(folder.resolve("summary.md"))
        .content(UTF_8)
        .contains("Gate passed")
        .containsPattern("constant .{0,2}control")
        .containsPattern("leaky .{0,2}trained on");
    for (String cases : new String[] {Files.readString(folder.resolve("junit.xml")), allure()}) {
      assertThat(cases)
          .contains(
              "blind does not beat its best control on hr_mae_bpm",
              "leaky was trained on 2 of the test recordings",
              "on all windows: constant 12.0")
          .doesNotContain("sound does not", "sound was");
    }
  }

  private String allure() throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(folder.resolve(PipelineFiles.ALLURE_RESULTS))) {
      for (Path file : files.filter(file -> file.toString().endsWith("-result.json")).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }
}
