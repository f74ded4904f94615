package org.pulsebench.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Beats;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.WindowScore;
import org.pulsebench.testing.Pulses;

class ReadoutTest {
  @ParameterizedTest
  @EnumSource(names = {"BEATS", "SPECTRUM"})
  void everyRateInTheBandIsReadWithinAThirdOfABeatAMinute(Readout readout) {
    for (int half = 80; half <= 400; half++) {
      assertThat(bpm(readout, Pulses.sampled(Pulses.steady(half / 2.0), 10, 30)))
          .isCloseTo(half / 2.0, within(0.3));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BEATS", "SPECTRUM"})
  void aSlowPulseIsNotReadDoubleWhenItsHarmonicOutweighsIt(Readout readout) {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      double harmonic = 0.5 + 2 * random.nextDouble();
      double phase = 7 * random.nextDouble();
      Signal pulse =
          Pulses.sampled(
              Pulses.noisy(
                  t -> Math.sin(1.6 * Math.PI * t) + harmonic * Math.sin(3.2 * Math.PI * t + phase),
                  0.1,
                  trial),
              10,
              30);
      assertThat(bpm(readout, pulse)).isCloseTo(48, within(0.5));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BEATS", "SPECTRUM"})
  void aFastPulseIsNotHalvedByASlowerSway(Readout readout) {
    assertThat(
            bpm(
                readout,
                Pulses.sampled(
                    t -> Math.sin(4 * Math.PI * t) + 0.5 * Math.sin(1.7 * Math.PI * t), 10, 30)))
        .isCloseTo(120, within(0.5));
  }

  @ParameterizedTest
  @EnumSource(names = {"BEATS", "SPECTRUM"})
  void aSmallErrorIsNotRoundedAway(Readout readout) {
    WindowScore score =
        Scores.of(
                Scores.clip(Pulses.steady(70), 10),
                Scores.by(readout),
                Scores.wave(Pulses.steady(71.5)))
            .windows()
            .get(0);
    assertThat(score.estimate().hrBpm() - score.reference().hrBpm()).isCloseTo(1.5, within(0.1));
    assertThat(score.ibiErrorMs()).isCloseTo(60_000 / 70.0 - 60_000 / 71.5, within(1.0));
  }

  @Test
  void aSteadyPulseHasNoVariabilityThoughItsBeatsFallBetweenFrames() {
    Clip clip = Scores.clip(Pulses.steady(73), 30);
    for (WindowScore score : Scores.of(clip, ScorerSettings.DEFAULT, Scores.pos(clip)).windows()) {
      assertThat(score.estimate().sdnnMs()).isLessThan(3);
      assertThat(score.reference().sdnnMs()).isLessThan(3);
    }
  }

  @Test
  void intervalFiguresFollowTheirDefinitions() {
    Beats beats = new Beats(new double[] {0, 0.8, 1.8, 2.7});
    Rhythm rhythm = Intervals.rhythm(List.of(beats));
    assertThat(rhythm.hrBpm()).isCloseTo(60 / 0.9, within(1e-9));
    assertThat(rhythm.avnnMs()).isCloseTo(900, within(1e-9));
    assertThat(rhythm.sdnnMs()).isCloseTo(100, within(1e-9));
    assertThat(rhythm.rmssdMs()).isCloseTo(Math.sqrt((200 * 200 + 100 * 100) / 2.0), within(1e-9));
    assertThat(Intervals.errorMs(beats, new Beats(new double[] {0, 1, 2}), 0))
        .isCloseTo((0.8 * 200 + 0.2 * 100) / 2, within(1e-9));
  }

  private static double bpm(Readout readout, Signal signal) {
    return new Scorer(Scores.by(readout)).rhythm(signal).hrBpm();
  }
}
