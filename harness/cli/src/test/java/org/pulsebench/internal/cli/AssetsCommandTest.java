package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.face.FaceModels;
import org.pulsebench.testing.TestData;

class AssetsCommandTest {
  @TempDir Path folder;

  @Test
  void anotherFileIsRefusedWithWhatWasExpected() throws IOException {
    Path wrong = Files.writeString(folder.resolve("models.data"), "not the models");
    Cli result = Cli.run("assets", "install", "--from", wrong);
    assertThat(result.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(result.err()).contains("models.data", "SHA-256", "npm pack");
  }

  @Test
  void theInstalledFileCanBeCarriedToAnotherMachine() throws IOException {
    // Like the tests on real faces, this one may need the download, and is skipped with them.
    TestData.folder("ubfc-h264");
    Path installed = FaceModels.cached().files().get(0);
    assertThat(Cli.run("assets", "install").out())
        .contains(installed.toString(), "hand models are installed");
    Path copy = Files.copy(installed, folder.resolve("carried"));
    assertThat(Cli.run("assets", "install", "--from", copy).exitCode()).isEqualTo(ExitCode.OK);
  }
}
