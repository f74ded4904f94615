package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.internal.capture.CaptureFile;

@Timeout(900)
class RigCaptureCommandTest {
  @TempDir Path folder;

  @Test
  void anInterruptedCaptureEndsInOrderAndAKilledOneStillOpens() throws Exception {
    RigProcess.requireTools();
    Path file = folder.resolve("ppg.csv");
    try (RigProcess board = new RigProcess("simulate", "--tcp")) {
      String port = board.port();
      try (RigProcess capture = new RigProcess("capture", "--port", port, "--out", folder)) {
        awaitRows(capture, file);
      }
      assertThat(CaptureFile.read(file).pulse("palm").length()).isGreaterThan(50);

      try (RigProcess capture =
          new RigProcess("capture", "--port", port, "--out", folder, "--force")) {
        awaitRows(capture, file);
        capture.interrupt();
        double seconds = Double.parseDouble(capture.await("Wrote (\\S+) s .*"));
        assertThat(CaptureFile.read(file).pulse("palm").length())
            .isEqualTo(Math.round(seconds * 100));
      }
    }
  }

  @Test
  void aFullDiskEndsTheCaptureAndKeepsItAndANewCaptureRemovesItsVideo() throws Exception {
    RigProcess.requireTools();
    try (RigProcess rig = new RigProcess("simulate", "--tcp", "--camera")) {
      String port = rig.port();
      try (RigProcess capture =
          RigProcess.withFileLimit(
              2000, "capture", "--port", port, "--camera", rig.camera(), "--out", folder)) {
        int frames = Integer.parseInt(capture.await("Video: (\\d+) frames .*"));
        assertThat(capture.await("error: (.*)")).contains("cannot write", "video.nut");
        assertThat(capture.exitCode()).isEqualTo(2);
        RigClip clip = RigClip.read(folder);
        assertThat(clip.traces().length()).isEqualTo(frames).isGreaterThan(20);
        assertThat(clip.pulse().length()).isPositive();
      }
      Cli again =
          Cli.run("rig", "capture", "--port", port, "--out", folder, "--seconds=1", "--force");
      assertThat(again.exitCode()).isZero();
      assertThat(folder.toFile().list()).containsOnly("ppg.csv", "ppg-samples.csv");
    }
  }

  @Test
  void anEarlierCaptureIsKeptUnlessForcedAndEvenThenIfNoBoardAnswers() throws IOException {
    Path earlier = Files.writeString(folder.resolve("ppg.csv"), "precious");
    Path port = folder.resolve("no-port");
    assertThat(Cli.run("rig", "capture", "--port", port, "--out", folder).err())
        .contains("pass --force");
    Cli forced = Cli.run("rig", "capture", "--port", port, "--out", folder, "--force");
    assertThat(forced.exitCode()).isEqualTo(2);
    assertThat(forced.err()).contains("there is no serial port '" + port + "'");
    assertThat(earlier).hasContent("precious");
  }

  @ParameterizedTest
  @CsvSource({
    "--seconds=NaN, --seconds must be from 1 to 43200",
    "--rate-hz=400, '[50, 100, 200]'",
    "--led-ma=wrist=60, --led-ma must be from 0.2 to 51",
    "--camera-delay-ms=20, need --camera DEVICE",
    "--live=70000, --live must be from 0 to 65535"
  })
  void aSettingOutOfRangeIsRefused(String option, String message) {
    Cli result =
        Cli.run("rig", "capture", "--port", folder.resolve("no-port"), "--out", folder, option);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  private static void awaitRows(RigProcess capture, Path file) throws Exception {
    capture.await("(Recording) from .*");
    while (Files.size(file) < 3000) {
      Thread.sleep(50);
    }
  }
}
