package org.pulsebench.internal.rig.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.capture.CaptureFile;
import org.pulsebench.internal.rig.Rigs;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.SensorSettings;
import org.pulsebench.internal.rig.sim.BoardSimulator;
import org.pulsebench.internal.rig.sim.LockstepBoard;
import org.pulsebench.internal.rig.sim.SensorWave;

class CaptureRecorderTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2026-03-01T09:30:00Z"), ZoneOffset.UTC);

  @TempDir Path folder;

  @Test
  void sensorsWhoseClocksDifferShowOneWaveAtTheSameTimes() {
    SensorWave sine =
        new SensorWave(
            IntStream.range(0, 2000)
                .map(i -> 100_000 + (int) Math.round(50_000 * Math.sin(i * Math.PI / 1000)))
                .toArray(),
            4000);
    try (BoardSimulator simulator = Rigs.fast(sine, sine);
        BoardLink link = BoardLink.open(simulator.port())) {
      record(link, 20, () -> false);
    }
    double[] palm = pulse("palm");
    double[] wrist = pulse("wrist");
    assertThat(palm).hasSize(2000);
    // At its steepest this 2 Hz sine moves 6.3 counts in 10 us.
    for (int row = 0; row < 2000; row++) {
      assertThat(palm[row]).isCloseTo(wrist[row], within(6.3));
    }
    // A sine a quarter period on is a cosine.
    for (int row = 0; row < 1950; row++) {
      double later = (palm[row + 12] + palm[row + 13] + 200_000) / 2 / Math.cos(Math.PI / 50);
      assertThat(Math.hypot(palm[row] + 100_000, later)).isCloseTo(50_000, within(6.3));
    }
  }

  @Test
  void theFilesAreNeverASecondBehindTheBoard() {
    List<Double> lags = new ArrayList<>();
    try (LockstepBoard board = Rigs.lockstep("unplug:palm@2")) {
      record(
          board,
          4,
          () -> {
            if (board.seconds() > 1.2) {
              double sampled = board.seconds() - board.injected().get(0).seconds();
              lags.add(sampled - pulse("wrist").length / 100.0);
            }
            return false;
          });
    }
    assertThat(lags).hasSizeGreaterThan(50).allMatch(lag -> lag < 1);
  }

  @Test
  void aGapIsLeftEmptyInItsChannelOnly() throws IOException {
    try (LockstepBoard board = Rigs.lockstep("unplug:wrist@2+1")) {
      record(board, 5, () -> false);
    }
    assertThat(gapRows(pulse("palm"))).isZero();
    assertThat(gapRows(pulse("wrist"))).isBetween(100L, 110L);
    assertThat(Files.readAllLines(folder.resolve("ppg.csv")))
        .startsWith("# pulsebench-rig-capture: 1", "# start: 2026-03-01T09:30:00.250Z");
    assertThat(Files.readAllLines(folder.resolve("ppg-samples.csv")))
        .filteredOn(line -> line.matches("wrist,.*,1,0"))
        .hasSize(2);
  }

  @Test
  void samplesThatWaitedInTheFifoReachTheGrid() {
    try (LockstepBoard board = Rigs.lockstep("stall@2+0.9")) {
      record(board, 5, () -> false);
    }
    assertThat(gapRows(pulse("palm"))).as("0.9 s less 32 samples").isBetween(57L, 66L);
    assertThat(gapRows(pulse("wrist"))).isBetween(57L, 66L);
  }

  @Test
  void whatCameBeforeTheBoardFailedIsKept() {
    try (LockstepBoard board = Rigs.lockstep("reset@3+60")) {
      assertThatThrownBy(() -> record(board, 20, () -> false)).isInstanceOf(SetupException.class);
    }
    assertThat(pulse("palm").length).as("3 s less the start").isBetween(225, 300);
  }

  private void record(BoardLink link, double seconds, BooleanSupplier eachPoll) {
    try (CaptureRecorder recorder =
        new CaptureRecorder(
            link,
            null,
            new CaptureRecorder.CapturePlan(SensorSettings.DEFAULT, folder, seconds),
            CLOCK,
            CaptureListener.NOBODY)) {
      recorder.record(eachPoll);
    }
  }

  private double[] pulse(String site) {
    return CaptureFile.read(folder.resolve("ppg.csv")).pulse(site).values();
  }

  private static long gapRows(double[] pulse) {
    return DoubleStream.of(pulse).filter(Double::isNaN).count();
  }
}
