package org.pulsebench.internal.rig.sim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.testing.TestData;
import org.pulsebench.testing.Tools;

class SensorModelTest {
  @Test
  void theRegistersBehaveAsTheDatasheetSays(@TempDir Path folder) throws Exception {
    Tools.require("avr", "gcc");
    String program = folder.resolve("test").toString();
    assertThat(
            run(
                "gcc",
                "-Wall",
                "-Wextra",
                "-Iboard",
                "src/test/c/max30102_test.c",
                "board/max30102.c",
                "-o",
                program))
        .isEmpty();
    assertThat(run(program)).isEqualTo("done\n");
  }

  private static String run(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .directory(TestData.checkout().resolve("rig-sim").toFile())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
