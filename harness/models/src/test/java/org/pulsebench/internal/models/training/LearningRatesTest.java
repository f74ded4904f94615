package org.pulsebench.internal.models.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.models.torch.Oracle;

class LearningRatesTest {
  private static TrainSettings schedule(TrainSettings.Schedule schedule) {
    return Edits.with(
        TrainSettings.oneCycle(1, 1, 0.01, TrainSettings.Augment.NONE), "schedule", schedule);
  }

  @Test
  void oneCycleMatchesPyTorch() {
    TrainSettings train = schedule(TrainSettings.Schedule.ONE_CYCLE);
    float[] expected = Oracle.values("one-cycle");
    for (int step = 0; step < expected.length; step++) {
      assertThat(LearningRates.at(train, step, 20, List.of()) / expected[step])
          .isCloseTo(1, within(1e-4));
    }
  }

  @Test
  void plateauMatchesPyTorch() {
    TrainSettings train = schedule(TrainSettings.Schedule.PLATEAU);
    List<Double> losses = new ArrayList<>(List.of(5.0, 4.0, 4.0, 4.2, 3.9999, 4.0));
    losses.addAll(Collections.nCopies(9, 3.0));
    float[] expected = Oracle.values("plateau");
    for (int epoch = 0; epoch < expected.length; epoch++) {
      assertThat(LearningRates.at(train, 0, 1, losses.subList(0, epoch + 1)) / expected[epoch])
          .isCloseTo(1, within(1e-4));
    }
  }

  @Test
  void aCycleOfVeryFewStepsStillLearns() {
    TrainSettings train = schedule(TrainSettings.Schedule.ONE_CYCLE);
    for (int steps = 1; steps < 8; steps++) {
      assertThat(LearningRates.at(train, 0, steps, List.of())).isBetween(0.0003, 0.01);
    }
  }
}
