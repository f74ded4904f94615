package org.pulsebench.internal.beats;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.results.BeatShape;
import org.pulsebench.testing.Pulses;

class BeatShapesTest {
  /** One cycle of the closed form, from which the expected points are read. */
  private final double[] cycle = Pulses.sampled(Pulses::beat, 1, 1000).samples();

  private final int peak = BeatPoints.extreme(cycle, 0, 400, 1);
  private final int notch = BeatPoints.extreme(cycle, 300, 550, -1);
  private final int second = BeatPoints.extreme(cycle, 480, 700, 1);
  private final int foot = BeatPoints.extreme(cycle, 700, 999, -1);

  @ParameterizedTest
  @ValueSource(doubles = {30, 100})
  void theAveragedBeatHasTheClosedFormsTimesAndHeights(double rateHz) {
    BeatShape shape =
        requireNonNull(BeatShapes.of(Pulses.sampled(Pulses.steady(61), 30, rateHz), Band.DEFAULT));
    double sd = Samples.sd(cycle);
    assertThat(shape.t1Seconds()).isCloseTo((1000 + peak - foot) * 0.06 / 61, within(0.015));
    assertThat(shape.t1Seconds() + shape.t2Seconds()).isCloseTo(60 / 61.0, within(0.002));
    assertThat(shape.h1()).isCloseTo((cycle[peak] - cycle[foot]) / sd, within(0.05));
    assertThat(shape.h2()).isCloseTo((cycle[notch] - cycle[foot]) / sd, within(0.05));
    assertThat(shape.h3()).isCloseTo((cycle[second] - cycle[foot]) / sd, within(0.05));
  }

  @Test
  void everyBeatGetsItsFourPoints() {
    List<BeatPoints> beats =
        BeatPoints.find(Pulses.sampled(Pulses.steady(60), 10, 100), Band.DEFAULT);
    assertThat(beats).hasSize(9);
    for (BeatPoints beat : beats) {
      assertThat(
              new double[] {
                beat.foot() % 100, beat.peak() % 100, beat.notch() % 100, beat.secondPeak() % 100
              })
          .containsExactly(
              new double[] {foot / 10.0, peak / 10.0, notch / 10.0, second / 10.0}, within(2.0));
    }
  }

  @Test
  void aSineHasNoNotchAndTwoBeatsHaveNoShape() {
    BeatShape shape =
        requireNonNull(BeatShapes.of(Pulses.sampled(Pulses.sine(70), 10, 30), Band.DEFAULT));
    assertThat(shape.h2()).isNull();
    assertThat(shape.t1Seconds()).isCloseTo(shape.t2Seconds(), within(0.01));
    assertThat(BeatShapes.of(Pulses.sampled(Pulses.sine(60), 2.5, 30), Band.DEFAULT)).isNull();
  }
}
