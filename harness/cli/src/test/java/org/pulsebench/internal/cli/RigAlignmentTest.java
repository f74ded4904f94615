package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.capture.CameraLog;
import org.pulsebench.internal.rig.sim.Fault;
import org.pulsebench.internal.rig.sim.FrameSchedule;

/** Judges the alignment by the pulse itself, as the adapter reads it from pixels and counts. */
@Timeout(900)
class RigAlignmentTest {
  @TempDir Path folder;

  @BeforeEach
  void requireTools() {
    RigProcess.requireTools();
  }

  @Test
  void videoAndSensorAgreeAtBothEndsOfAMinute() throws Exception {
    RigInVirtualTime.capture(folder, 60, camera(0, Fault.FOREVER), 0);
    RigClip clip = RigClip.read(folder);
    CameraLog log = CameraLog.in(folder).orElseThrow();
    for (double from : new double[] {0, 57}) {
      assertThat(Math.abs(clip.videoLagMs(from, 3))).isLessThan(Math.min(10, log.uncertaintyMs()));
    }
    assertThat(log.boardClockErrorPercent()).isCloseTo(0.5, within(0.005));
    assertThat(log.cameraClockErrorPercent()).isCloseTo(-0.2, within(0.005));
    assertThat(log.droppedFrames()).isBetween(35L, 37L);
    assertThat(log.frames()).isEqualTo(clip.traces().length());
    assertThat(log.finished()).isTrue();
    assertThat(clip.pulse().length()).isEqualTo(6000);
  }

  @Test
  void aCamerasDelayStaysInTheVideoUnlessItIsGiven() throws Exception {
    RigInVirtualTime.capture(folder, 4, camera(0.08, Fault.FOREVER), 0);
    assertThat(RigClip.read(folder).videoLagMs(0, 4)).isCloseTo(80, within(5.0));
    RigInVirtualTime.capture(folder, 4, camera(0.08, Fault.FOREVER), 0.08);
    assertThat(RigClip.read(folder).videoLagMs(0, 4)).isCloseTo(0, within(5.0));
  }

  @Test
  void aResetOfTheBoardAndAnUnpluggedCameraLeaveAnAlignedCapture() throws Exception {
    assertThatThrownBy(() -> RigInVirtualTime.capture(folder, 60, camera(0, 14), 0, "reset@7+0.73"))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("was disconnected");
    RigClip clip = RigClip.read(folder);
    assertThat(clip.videoSeconds()).isGreaterThan(11);
    assertThat(clip.pulseSeconds()).isCloseTo(clip.videoSeconds(), within(0.2));
    assertThat(clip.videoLagMs(0, 3)).isCloseTo(0, within(5.0));
    assertThat(clip.videoLagMs(8, 3)).isCloseTo(0, within(5.0));
  }

  @Test
  void atAnyMomentTheFilesHoldAllButTheLastSecond() throws Exception {
    Path live = folder.resolve("live");
    List<Double> moments = new ArrayList<>();
    DoubleConsumer copyAsAKillWouldLeaveIt =
        seconds -> {
          if (seconds > 2 + 0.77 * moments.size()) {
            copy(live, folder.resolve("kill" + moments.size()));
            moments.add(seconds);
          }
        };
    RigInVirtualTime.capture(live, 6, camera(0, Fault.FOREVER), 0, copyAsAKillWouldLeaveIt);
    assertThat(moments).hasSize(6);
    for (int i = 0; i < moments.size(); i++) {
      RigClip killed = RigClip.read(folder.resolve("kill" + i));
      assertThat(killed.videoSeconds()).isGreaterThan(moments.get(i) - 1);
      assertThat(killed.pulseSeconds()).isGreaterThan(moments.get(i) - 1);
      assertThat(killed.videoLagMs(0, moments.get(i))).isCloseTo(0, within(10.0));
    }
  }

  private static void copy(Path from, Path to) {
    try {
      PathUtils.copyDirectory(from, to);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FrameSchedule.Flaws camera(double delaySeconds, double unplugSeconds) {
    return new FrameSchedule.Flaws(30, -0.002, 0.003, 0.02, delaySeconds, unplugSeconds);
  }
}
