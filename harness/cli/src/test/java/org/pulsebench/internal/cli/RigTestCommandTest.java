package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsebench.internal.rig.sim.ProgramSources;
import org.pulsebench.internal.rig.sim.Toolchain;

@Timeout(300)
class RigTestCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void needsTheTools() {
    RigProcess.requireTools();
  }

  /** The fault, the check that names it, and the edit to our firmware that makes it. */
  static Stream<Arguments> brokenBuilds() {
    return Stream.of(
        arguments(
            "wrong rate",
            "sample rate",
            "sensor.c",
            "rate_code = rate_hz / 100",
            "rate_code = rate_hz / 200"),
        arguments(
            "swapped channels",
            "channel order",
            "channel.c",
            ".channel = index",
            ".channel = 1 - index"),
        arguments(
            "PWR_RDY never cleared",
            "PWR_RDY cleared",
            "sensor.c",
            "STATUS, regs, sizeof regs",
            "WRITE_POINTER, regs + WRITE_POINTER, 3"),
        arguments(
            "overflow ignored",
            "FIFO overflow",
            "channel.c",
            "c->report.overflowed +=",
            "c->report.overflowed *="),
        arguments("16-bit sample mask", "sample values", "sensor.c", "0x3FFFFUL", "0xFFFFUL"),
        arguments("no sample mask", "sample values", "sensor.c", "0x3FFFFUL", "0xFFFFFFUL"),
        arguments(
            "no bus recovery",
            "stuck bus recovery",
            "channel.c",
            "if (bus_is_stuck(index)) bus_recover(index);",
            ""),
        arguments("no watchdog", "watchdog", "main.c", "wdt_enable(WDTO_1S);", ""),
        arguments(
            "reads not confirmed",
            "broken transfer",
            "sensor.c",
            "holds(channel, MODE, MODE_RED)",
            "true"),
        arguments(
            "coarse timestamps",
            "timestamps",
            "clock.c",
            "half[0] = low",
            "half[0] = low & 0xFC00"),
        arguments("bus too fast", "bus speed", "bus.c", "_delay_us(1.3)", "_delay_us(0.1)"),
        arguments("checksum unchecked", "commands", "line.c", "CRC_BYTES) != 0", "1) != 0"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("brokenBuilds")
  void aBrokenBuildFailsTheCheckThatNamesItsFault(
      String fault, String check, String file, String sound, String broken) throws IOException {
    Map<String, String> files = new HashMap<>(ProgramSources.firmware().files());
    assertThat(files.get(file)).contains(sound);
    files.put(file, files.get(file).replace(sound, broken));

    Cli result = test(new ProgramSources(files));

    assertThat(result.exitCode()).as(fault).isEqualTo(1);
    assertThat(result.out()).contains("FAIL  " + check + " ");
    assertThat(Files.readString(folder.resolve("junit.xml")))
        .containsPattern("name=\"" + check + "\"[^>]*>\\s*<failure");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "for (;;) {}|The firmware hangs",
        "__asm__(\"cli\\nsleep\");|asleep with interrupts off",
        "*(volatile char *)0x7000 = 1; ((void (*)(void))0x7000)();|the firmware crashed"
      })
  void firmwareThatGoesNowhereFailsAtOnceWithTheReason(String body, String reason) {
    Cli result = test(new ProgramSources(Map.of("main.c", "int main(void) { " + body + " }")));
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out())
        .containsPattern("FAIL  identify .*" + reason)
        .contains("0 passed, 1 failed");
  }

  @Test
  void aFileThatIsNoFirmwareIsBadInput() throws IOException {
    Cli.run("rig", "firmware", "--out", folder);
    byte[] elf = Files.readAllBytes(folder.resolve("pulsebench-rig.elf"));
    Map<Path, String> reasons =
        Map.of(
            folder.resolve("pulsebench-rig.hex"),
            "is not firmware",
            Files.write(folder.resolve("empty.elf"), new byte[0]),
            "is not firmware",
            Files.write(folder.resolve("cut.elf"), Arrays.copyOf(elf, 1000)),
            "is cut short",
            new Toolchain().board(),
            "another processor",
            folder.resolve("absent.elf"),
            "no such file",
            folder,
            "not a file");
    reasons.forEach(
        (file, reason) -> {
          Cli result = Cli.run("rig", "test", "--firmware", file, "--out", folder);
          assertThat(result.exitCode()).isEqualTo(2);
          assertThat(result.err()).contains("error: " + file).contains(reason);
        });
  }

  @Test
  void onAPortItRunsWhatADeviceAllowsAndSkipsTheRest() throws IOException {
    try (RigProcess board = new RigProcess("simulate")) {
      Cli result = Cli.run("rig", "test", "--port", board.port(), "--seconds", 2, "--out", folder);
      assertThat(result.out())
          .contains("7 passed, 0 failed, 14 skipped")
          .containsPattern("skip  watchdog +needs the simulated board");
      assertThat(result.exitCode()).isZero();
      assertThat(folder.resolve("allure-results").toFile().list()).hasSize(21);
    }
  }

  private Cli test(ProgramSources sources) {
    return Cli.run(
        "rig",
        "test",
        "--firmware",
        new Toolchain().firmware(sources).elf(),
        "--seconds",
        2,
        "--out",
        folder);
  }
}
