package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.capture.CameraLog;

@Timeout(900)
class RigLivePageTest {
  /** The rows of the canvas in which the pen's own colour appears, as a share of all rows. */
  private static final String HEIGHT_DRAWN =
      """
      const canvas = arguments[0];
      const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
      const rows = new Set();
      for (let i = 0; i < pixels.length; i += 4) {
        if (Math.abs(pixels[i] - pixels[i + 2]) > 100) rows.add(Math.floor(i / 4 / canvas.width));
      }
      return rows.size / canvas.height;
      """;

  private static final String OUTLINE_PIXELS =
      """
      const canvas = arguments[0];
      const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
      return pixels.filter((red, i) => i % 4 === 0 && red > 200 && pixels[i + 2] > 200).length;
      """;

  @Test
  void showsBothWaveformsAndTheirRatesUntilTheCaptureEnds(@TempDir Path folder) throws Exception {
    RigProcess.requireTools();
    try (RigProcess board = new RigProcess("simulate", "--bpm", 84);
        RigProcess capture =
            new RigProcess("capture", "--port", board.port(), "--out", folder, "--live")) {
      URI address = URI.create(capture.await("Live page: (http://127.0.0.1:\\d+/)"));
      try (Chromium page = Chromium.open(address, folder)) {
        awaitText(page, "#palm .heart-rate", "84 bpm");
        awaitText(page, "#wrist .heart-rate", "84 bpm");
        assertThat(page.texts(".sample-rate")).containsExactly("101.5 Hz", "98.5 Hz");
        for (String canvas : List.of("#palm canvas", "#wrist canvas")) {
          Number drawn = (Number) page.driver().executeScript(HEIGHT_DRAWN, page.find(canvas));
          assertThat(drawn.doubleValue()).isGreaterThan(0.8);
        }
        assertThat(page.consoleErrors()).isEmpty();
        assertThat(page.requests())
            .isNotEmpty()
            .allMatch(url -> url.startsWith(address.toString()));

        capture.interrupt();
        assertThat(capture.await("wrist +\\d+ +(\\d+) .*")).as("samples lost").isEqualTo("0");
        awaitText(page, "#status", "The capture has ended");
      }
    }
  }

  @Test
  void showsThePalmAndItsPulseAndAKillLeavesAClipThatOpens(@TempDir Path folder, @TempDir Path clip)
      throws Exception {
    RigProcess.requireTools();
    try (RigProcess rig = new RigProcess("simulate", "--bpm", 84, "--camera");
        RigProcess capture =
            new RigProcess(
                "capture",
                "--port",
                rig.port(),
                "--camera",
                rig.camera(),
                "--out",
                clip,
                "--live");
        Chromium page = Chromium.open(URI.create(capture.await("Live page: (\\S+)")), folder)) {
      awaitText(page, "#camera .heart-rate", "84 bpm");
      assertThat(page.find("#camera .palm").getText()).isEqualTo("Palm found");
      Number outlined = (Number) page.driver().executeScript(OUTLINE_PIXELS, page.find("#picture"));
      assertThat(outlined.intValue()).isBetween(50, 1000);
      assertThat(page.consoleErrors()).isEmpty();
    }
    RigClip killed = RigClip.read(clip);
    // The page needs four seconds to show a rate.
    assertThat(killed.videoSeconds()).isGreaterThan(3);
    assertThat(killed.pulseSeconds()).isGreaterThan(3);
    assertThat(CameraLog.in(clip).orElseThrow().warnings())
        .anyMatch(text -> text.contains("cut off"));
  }

  /** Fails by the class's timeout, so a slow machine only takes longer. */
  private static void awaitText(Chromium page, String css, String text)
      throws InterruptedException {
    while (!page.find(css).getText().equals(text)) {
      Thread.sleep(200);
    }
  }
}
