package org.pulsebench.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskWorkspaceTest {
  @TempDir Path folder;

  @Test
  void progressThatCannotBeWrittenFailsNothing() throws IOException {
    TaskWorkspace workbench = new TaskWorkspace(folder);
    workbench.reportProgress(0.25);
    assertThat(workbench.progress()).isEqualTo(0.25);
    Files.delete(folder.resolve("progress.txt"));
    Path obstacle = Files.createDirectories(folder.resolve("progress.txt/in the way"));

    workbench.reportProgress(0.5);

    assertThat(obstacle).exists();
  }
}
