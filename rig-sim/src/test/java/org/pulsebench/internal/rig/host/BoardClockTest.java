package org.pulsebench.internal.rig.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BoardClockTest {
  @Test
  void followsTheClockThroughItsWrapsAndThroughLateSamples() {
    Random random = new Random(3);
    BoardClock timeline = new BoardClock();
    long first = (1L << 32) - 1000;
    long now = first;
    timeline.seconds((int) first);
    for (int step = 0; step < 5000; step++) {
      now += random.nextInt(16_000_000);
      long late = now - random.nextInt(8_000_000);
      assertThat(timeline.seconds((int) now)).isEqualTo((now - first) / 16e6);
      assertThat(timeline.seconds((int) late)).isEqualTo((late - first) / 16e6);
    }
    assertThat(timeline.wraps()).isEqualTo(now >> 32);
  }
}
