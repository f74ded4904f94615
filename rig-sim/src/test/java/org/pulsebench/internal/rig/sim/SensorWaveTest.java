package org.pulsebench.internal.rig.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.InputException;

class SensorWaveTest {
  @TempDir Path folder;

  @Test
  void aRecordedWaveKeepsItsSpeedAndItsCountsFallAsItRises() throws IOException {
    SensorWave wave =
        SensorWave.recorded(
            file("Time (ms);PPG\n1000;0,0\n1100;0,5\n1200;1,0\n"), OptionalDouble.empty());
    assertThat(wave.counts().length / wave.rateHz()).isCloseTo(0.2, within(0.003));
    assertThat(wave.counts()).startsWith(120_000).endsWith(118_800);
  }

  @Test
  void aWaveWithoutTimesHasNoDefaultRate() throws IOException {
    Path file = file("ppg\n1\n2\n3\n");
    assertThatThrownBy(() -> SensorWave.recorded(file, OptionalDouble.empty()))
        .hasMessageContaining("--wave-hz");
    assertThat(SensorWave.recorded(file, OptionalDouble.of(2)).counts()).hasSize(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"262144", "-1", "1.5", "NaN"})
  void aCountThatNoSensorGivesIsRefusedWithItsLine(String count) throws IOException {
    Path file = file("100\n" + count + "\n101\n");
    assertThatThrownBy(() -> SensorWave.replay(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(":2: '" + count + "'");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("wave.csv"), text);
  }
}
