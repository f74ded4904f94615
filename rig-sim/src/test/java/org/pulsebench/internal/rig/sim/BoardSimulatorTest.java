package org.pulsebench.internal.rig.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pulsebench.internal.rig.Rigs;
import org.pulsebench.internal.rig.host.Acquisition;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.rig.host.SensorSettings;
import org.pulsebench.testing.TestData;

@Timeout(120)
class BoardSimulatorTest {
  private static final SensorWave PULSE = SensorWave.synthetic(72);

  @Test
  void aRealSensorsCountsArriveUnchanged() throws IOException {
    Path red = TestData.folder("max30102").resolve("red.log");
    Path infrared = red.resolveSibling("ir.log");
    try (BoardSimulator simulator = Rigs.fast(SensorWave.replay(red), SensorWave.replay(infrared));
        BoardLink link = BoardLink.open(simulator.port())) {
      List<SensorSample> samples = Rigs.acquire(link, 11);
      assertThat(Rigs.counts(samples, SensorChannel.PALM)).startsWith(lines(red));
      assertThat(Rigs.counts(samples, SensorChannel.WRIST)).startsWith(lines(infrared));
    }
  }

  @Test
  void openingThePortAgainStartsFromPowerOn() throws InterruptedException {
    SensorWave ramp = new SensorWave(IntStream.range(0, 100_000).toArray(), 0);
    try (BoardSimulator simulator = Rigs.fast(ramp, ramp)) {
      for (int opening = 0; opening < 2; opening++) {
        try (BoardLink link = BoardLink.open(simulator.port())) {
          assertThat(Rigs.counts(Rigs.acquire(link, 1), SensorChannel.WRIST)).startsWith(0, 1, 2);
        }
        // A terminal shows that it was closed only for as long as it stays so.
        Thread.sleep(1000);
      }
    }
  }

  @Test
  void aBoardThatGoesAwayIsAnErrorAndNotAWait() {
    BoardSimulator simulator = Rigs.fast(PULSE, PULSE);
    try (BoardLink link = BoardLink.open(simulator.port())) {
      Acquisition acquisition = new Acquisition(link, SensorSettings.DEFAULT, sample -> {});
      simulator.close();
      assertThatThrownBy(
              () -> {
                while (true) {
                  acquisition.poll();
                }
              })
          .hasMessage(simulator.port() + " was disconnected");
    } finally {
      simulator.close();
    }
  }

  private static int[] lines(Path file) throws IOException {
    return Files.readAllLines(file).stream().mapToInt(Integer::parseInt).toArray();
  }
}
