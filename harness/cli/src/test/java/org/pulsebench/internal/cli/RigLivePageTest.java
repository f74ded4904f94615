package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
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

  private static void awaitText(Chromium page, String css, String text)
      throws InterruptedException {
    for (int tries = 0; tries < 300 && !page.find(css).getText().equals(text); tries++) {
      Thread.sleep(200);
    }
    assertThat(page.find(css).getText()).isEqualTo(text);
  }
}
