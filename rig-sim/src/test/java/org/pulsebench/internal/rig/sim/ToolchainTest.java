package org.pulsebench.internal.rig.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.rig.Rigs;
import org.pulsebench.testing.TestData;

class ToolchainTest {
  @TempDir Path cache;

  @Test
  void withoutTheToolsItNamesThePackagesAndLeavesNothingBehind() {
    assertThatThrownBy(() -> new Toolchain(cache, "").firmware(ProgramSources.firmware()))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll("avr-gcc", "apt-get install gcc-avr avr-libc", "libsimavr-dev");
    assertThat(cache.resolve("rig")).isEmptyDirectory();
  }

  @Test
  void whatWasBuiltOnceNeedsNoToolsButAChangedSourceDoes() throws IOException {
    Rigs.toolchain();
    Path folder = cache.resolve("a folder");
    ProgramSources sources = new ProgramSources(Map.of("main.c", "int main(void) { return 1; }"));
    Toolchain.Firmware built = new Toolchain(folder, System.getenv("PATH")).firmware(sources);
    assertThat(Files.readAllLines(built.hex()))
        .allMatch(line -> line.matches(":[0-9A-F]+"))
        .endsWith(":00000001FF");

    assertThat(new Toolchain(folder, "").firmware(sources)).isEqualTo(built);
    ProgramSources changed = new ProgramSources(Map.of("main.c", "int main(void) { return 2; }"));
    assertThatThrownBy(() -> new Toolchain(folder, "").firmware(changed))
        .isInstanceOf(SetupException.class);
  }

  @Test
  void aWarningFailsTheFirmwaresBuild() {
    Toolchain toolchain = Rigs.toolchain();
    ProgramSources sources =
        new ProgramSources(Map.of("main.c", "int main(void) { int spare; return 0; }"));
    assertThatThrownBy(() -> toolchain.firmware(sources))
        .hasMessageContaining("-Werror=unused-variable");
  }

  @Test
  void everySourceFileIsPackaged() {
    Path module = TestData.checkout().resolve("rig-sim");
    assertThat(ProgramSources.firmware().files())
        .containsOnlyKeys(module.resolve("firmware").toFile().list());
    assertThat(ProgramSources.board().files())
        .containsOnlyKeys(module.resolve("board").toFile().list());
  }
}
