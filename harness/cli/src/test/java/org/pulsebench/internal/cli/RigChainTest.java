package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.internal.synthetic.LayoutRecording;
import org.pulsebench.internal.synthetic.SyntheticSettings;
import org.pulsebench.results.WindowRow;

/** Simulator, capture, adapter and run, as a user would chain them. */
@Timeout(300)
class RigChainTest {
  private static final double BPM = 66.5;
  private static final int SECONDS = 14;

  @TempDir Path folder;

  @Test
  void aRunRecoversTheHeartRateThatTheSimulatedSensorsWereGiven() throws IOException {
    RigProcess.requireTools();
    Path clip = folder.resolve("data/s01/01");
    try (RigProcess board = new RigProcess("simulate", "--fast", "--bpm", BPM)) {
      Cli capture =
          Cli.run("rig", "capture", "--port", board.port(), "--seconds", SECONDS, "--out", clip);
      assertThat(capture.out()).contains("Wrote 14.00 s");
    }
    SyntheticSettings palm =
        new SyntheticSettings(
            1, 1, SECONDS, 1, SyntheticSettings.Site.PALM, 30, BPM, 0, 0.3, 0, 0, 0, 0);
    LayoutRecording.of(palm, 1).writeVideo(clip.resolve("video.avi"), 30);
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            """
            version: 1
            datasets:
              rig: {adapter: palm-wrist, path: data}
            methods:
              green: {rough: green, region: palm}
            """);

    Cli run =
        Cli.run("run", spec, "--out", folder.resolve("run"), "--cache", folder.resolve("cache"));

    assertThat(run.exitCode()).as(run.err()).isZero();
    List<WindowRow> windows = RunFiles.windows(folder.resolve("run"));
    assertThat(windows)
        .hasSize(5)
        .allSatisfy(
            window -> {
              assertThat(window.score().reference().hrBpm()).isCloseTo(BPM, within(0.05));
              assertThat(window.score().estimate().hrBpm()).isCloseTo(BPM, within(1.0));
            });
    assertThat(Cli.run("rig", "compare", clip).out())
        .containsPattern("t1  rise time, s +0.2\\d\\d +0.2\\d\\d +0.000")
        .contains("h3  second peak", "averaged beats: 1.0000");
  }
}
