package org.pulsebench.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pulsebench.testing.SignalOracle.colours;
import static org.pulsebench.testing.SignalOracle.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.testing.Pulses;

class FiltersTest {
  private final Signal green = new Signal(colours(100).green(), 30);

  @Test
  void lowPassMatchesSciPy() {
    assertThat(Butterworth.lowPass(green, 3).samples())
        .containsExactly(values("low_pass"), within(1e-6));
  }

  @Test
  void bandPassMatchesSciPyAwayFromTheEnds() {
    Signal filtered = BandPass.pulse(new Signal(values("green"), 30), Band.DEFAULT);
    assertThat(filtered.slice(250, 100).samples())
        .containsExactly(values("band_pass"), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 30, 100})
  void bandPassLeavesAPulseInPlaceUpToItsEnds(double rateHz) {
    Signal pulse = Pulses.sampled(t -> Math.sin(2 * Math.PI * 1.37 * t + 1), 10, rateHz);
    assertThat(BandPass.pulse(pulse, Band.DEFAULT).samples())
        .containsExactly(pulse.samples(), within(0.05));
  }

  @Test
  void detrendingMatchesTheDenseSolutionForLambda100() {
    double cutoffHz = 30 * Math.acos(1 - 1 / 200.0) / (2 * Math.PI);
    assertThat(Detrend.smoothnessPrior(green, cutoffHz).samples())
        .containsExactly(values("detrended"), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 100})
  void detrendingHalvesItsCutoffAtAnyRate(double rateHz) {
    Signal level = Detrend.smoothnessPrior(Pulses.sampled(Pulses.sine(30), 60, rateHz), 0.5);
    double[] middle = level.slice((int) (20 * rateHz), (int) (20 * rateHz)).samples();
    assertThat(Samples.sd(middle) * Math.sqrt(2)).isCloseTo(0.5, within(1e-4));
  }
}
