package org.pulsebench.internal.rig.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.internal.rig.sim.FrameSchedule;

class FrameClockTest {
  private static final double OPENED = 7000;

  private final FrameClock clock = new FrameClock(OPENED);

  @ParameterizedTest
  @CsvSource({"30, 0.002, 0", "30, 0.004, 0.02", "100, 0.001, 0.2", "7.5, 0.01, 0.1"})
  void countsTheFramesThatWereDropped(double fps, double jitter, double dropShare) {
    FrameSchedule schedule =
        new FrameSchedule(new FrameSchedule.Flaws(fps, 0.004, jitter, dropShare, 0, 1e9));
    long first = 0;
    long last = 0;
    for (int frame = -60; frame <= 1000; frame++) {
      FrameSchedule.Exposure exposure = schedule.next();
      double seconds = clock.hostSeconds(exposure.stampSeconds(), OPENED + exposure.dueSeconds());
      last = exposure.index();
      if (frame == 0) {
        clock.startCounting();
        first = last;
      }
      if (frame >= 0) {
        assertThat(seconds - OPENED).isCloseTo(exposure.takenSeconds(), within(0.005));
      }
    }
    assertThat(clock.missedFrames()).isEqualTo(last - first - 1000);
    assertThat(clock.missedFrames() / (double) (last - first)).isCloseTo(dropShare, within(0.002));
    assertThat(clock.clockError()).isCloseTo(0.004, within(1e-4));
  }

  @Test
  void aDriversStampsOnTheHostsClockAreKeptHoweverLateTheyArrive() {
    for (int frame = 0; frame < 100; frame++) {
      double stamp = OPENED + frame / 30.0;
      assertThat(clock.hostSeconds(stamp, stamp + 0.3)).isEqualTo(stamp);
    }
    assertThat(clock.uncertaintySeconds()).isZero();
  }

  @Test
  void aCameraWhoseClockStartsAgainStaysOnTime() {
    for (int frame = 0; frame < 300; frame++) {
      double arrival = OPENED + frame / 30.0 + (frame < 150 ? 0 : 0.5);
      assertThat(clock.hostSeconds(frame % 150 / 30.0, arrival)).isCloseTo(arrival, within(1e-6));
    }
  }
}
