package org.pulsebench.internal.models.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pulsebench.api.TrainingHistory.ADVERSARIAL_SHARE;
import static org.pulsebench.api.TrainingHistory.DISCRIMINATOR_ACCURACY;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Device;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.model.Adversary;
import org.pulsebench.model.Tensor;

class AdversaryGaugeTest {
  @ParameterizedTest
  @CsvSource({"LEAST_SQUARES, 0.75", "CROSS_ENTROPY, 0.625"})
  void eachGameDrawsItsOwnLineBetweenRealAndFake(Adversary game, double accuracy) {
    AdversaryGauge gauge = new AdversaryGauge(game);
    TrainingCurves curves = new TrainingCurves();
    try (TorchSession torch = new TorchSession(Device.CPU, 1)) {
      gauge.scored(
          new Tensor(torch.array(new float[] {0.9f, 0.4f}, 2, 1)),
          new Tensor(torch.array(new float[] {0.1f, 0.2f, 0.3f, -1}, 4, 1)));
    }
    gauge.pulled(1, 3);
    gauge.drainInto(curves);

    assertThat(curves.all())
        .isEqualTo(
            Map.of(DISCRIMINATOR_ACCURACY, List.of(accuracy), ADVERSARIAL_SHARE, List.of(0.25)));
  }

  @ParameterizedTest
  @CsvSource({"0.7, 0.3,", "0.7, 0.01, idle", "0.995, 0.3, over 98 %", "0.5, 0.3, chance"})
  void onlyTheSecondHalfOfATrainingIsJudged(double accuracy, double share, String word) {
    List<String> warnings =
        AdversaryGauge.warnings(
            Map.of(
                DISCRIMINATOR_ACCURACY,
                List.of(0.5, 1.0, accuracy, accuracy),
                ADVERSARIAL_SHARE,
                List.of(0.0, 0.9, share, share)));

    assertThat(warnings).hasSize(word == null ? 0 : 1).allMatch(warning -> warning.contains(word));
  }
}
