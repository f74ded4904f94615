package org.pulsebench.internal.models.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pulsebench.api.TrainingHistory.ADVERSARIAL_SHARE;
import static org.pulsebench.api.TrainingHistory.DISCRIMINATOR_ACCURACY;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.TrainingHistory;

class AdversaryTest {
  @TempDir Path folder;

  private TrainingHistory oneBatch(String name, Map<String, Double> loss) {
    return Trainee.named(name)
        .loss(loss)
        .train("epochs", 1)
        .train("maxStepsPerEpoch", 1)
        .fit(folder);
  }

  private static double odds(TrainingHistory history) {
    double share = history.curves().get(ADVERSARIAL_SHARE).get(0);
    return share / (1 - share);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pulsegan", "palm-gan", "dual-gan"})
  void theAdversarysPullGrowsWithItsWeightAndAFaintOneIsCalledIdle(String name) {
    TrainingHistory faint = oneBatch(name, Map.of("waveform", 1.0, "adversarial", 1e-4));
    TrainingHistory strong = oneBatch(name, Map.of("waveform", 1.0, "adversarial", 100.0));

    assertThat(odds(strong) / odds(faint)).isCloseTo(1e6, withinPercentage(1));
    assertThat(faint.warnings()).anyMatch(warning -> warning.contains("idle"));
    assertThat(strong.warnings()).noneMatch(warning -> warning.contains("idle"));
  }

  @Test
  void aModelWithoutAnAdversaryHasNoSuchCurves() {
    TrainingHistory history = oneBatch("dual-gan", Map.of("pearson", 1.0));
    assertThat(history.curves()).doesNotContainKeys(ADVERSARIAL_SHARE, DISCRIMINATOR_ACCURACY);
    assertThat(history.warnings()).isEmpty();
  }
}
