package org.pulsebench.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pulsebench.testing.SignalOracle.colours;
import static org.pulsebench.testing.SignalOracle.values;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.testing.Pulses;

class ResamplerTest {
  @Test
  void theSplineMatchesSciPy() {
    assertThat(Spline.through(values("knots"), colours(20).green()).sample(1, 0.37, 50))
        .containsExactly(values("spline"), within(1e-6));
  }

  @Test
  void jitteredAndRepeatedStampsGiveTheUnderlyingWave() {
    Random random = new Random(3);
    for (int trial = 0; trial < 50; trial++) {
      double rateHz = 18 + 100 * random.nextDouble();
      double[] times = Pulses.times((int) (12 * rateHz), rateHz);
      Arrays.setAll(
          times,
          i -> i % 17 == 16 ? times[i - 1] : times[i] - 1 + 0.5 * random.nextDouble() / rateHz);
      Series series = new Series(times, Pulses.at(Pulses.sine(72), times));
      assertThat(Resampler.onGrid(series, 30, 300, 0.5).samples())
          .containsExactly(Pulses.sampled(Pulses.sine(72), 10, 30).samples(), within(0.01));
    }
  }

  @Test
  void nearlyEqualStampsDoNotMakeTheSplineSwing() {
    Series series =
        new Series(new double[] {0, 0.1, 0.2, 0.200001, 0.3, 0.4}, new double[] {0, 0, 0, 1, 0, 0});
    assertThat(Arrays.stream(Resampler.onGrid(series, 100, 40, 0.5).samples()))
        .allMatch(value -> Math.abs(value) < 0.6);
  }

  @Test
  void goingDownDoesNotFoldAFastToneIntoThePulseBand() {
    Signal tone = Pulses.sampled(Pulses.sine(60 * 28.8), 10, 300);
    assertThat(Samples.sd(Resampler.toRate(tone, 30).slice(30, 240).samples())).isLessThan(0.002);
    Signal gridded = Resampler.onGrid(Series.evenly(tone.samples(), 300), 30, 300, 0.5);
    assertThat(Samples.sd(gridded.slice(30, 240).samples())).isLessThan(0.002);
  }

  @Test
  void shortHolesAreBridgedAndLongOnesAndTheOutsideAreNot() {
    double[] values = Pulses.sampled(t -> t, 10, 30).samples();
    Arrays.fill(values, 60, 70, Double.NaN);
    Arrays.fill(values, 150, 180, Double.NaN);
    double[] even = Resampler.onGrid(Series.evenly(values, 30), 30, 310, 0.5).samples();
    assertThat(even[65]).isCloseTo(65 / 30.0, within(1e-9));
    assertThat(IntStream.range(0, 310).filter(i -> Double.isNaN(even[i])).toArray())
        .containsExactly(
            IntStream.concat(IntStream.range(150, 180), IntStream.range(300, 310)).toArray());
  }
}
