package org.pulsebench.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Signal;
import org.pulsebench.testing.Pulses;

class SamplesTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1, 1e300})
  void standardisingWorksAtAnyScale(double scale) {
    double[] samples = {scale, 3 * scale, scale, 3 * scale};
    assertThat(Samples.standardised(samples))
        .containsExactly(new double[] {-1, 1, -1, 1}, within(1e-12));
  }

  @Test
  void correlationSurvivesALargeOffsetAndIsUndefinedWhenFlat() {
    assertThat(Samples.pearson(new double[] {1e9 + 1, 1e9 + 2, 1e9 + 3}, new double[] {1, 3, 2}))
        .isCloseTo(0.5, within(1e-12));
    assertThat(Samples.pearson(new double[] {0.1, 0.1, 0.1}, new double[] {1, 3, 2})).isNaN();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.21, 0, 0.05, 0.39})
  void aLagIsPositiveWhenTheSecondSignalIsLate(double seconds) {
    Signal late = Pulses.sampled(t -> Pulses.steady(64).applyAsDouble(t - seconds), 20, 30);
    assertThat(Lag.between(Pulses.sampled(Pulses.steady(64), 20, 30), late, 0.5).seconds())
        .isCloseTo(seconds, within(0.002));
  }
}
