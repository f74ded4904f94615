package org.pulsebench.internal.scoring;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.Band;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.WaveMatch;
import org.pulsebench.results.WindowScore;
import org.pulsebench.testing.Pulses;

class ScorerTest {
  private final Clip clip = Scores.clip(ScorerTest::pulse, 40);

  @Test
  void theReferenceAtAnyScaleScoresPerfectlyBecauseOneScorerReadsBoth() {
    ScoredRecording scored = score(t -> 5e4 + 300 * pulse(t));
    for (WindowScore window : scored.windows()) {
      assertThat(window.estimate().hrBpm()).isCloseTo(window.reference().hrBpm(), within(1e-3));
      assertThat(window.estimate().sdnnMs()).isCloseTo(window.reference().sdnnMs(), within(0.01));
      assertThat(window.wave().rmse()).isLessThan(1e-3);
    }
    assertThat(scored.recording().spanSeconds()).isEqualTo(40);
    assertThat(scored.recording().shapePearson()).isGreaterThan(0.9999);
    assertThat(requireNonNull(scored.recording().estimateVariability()).rfHz())
        .isCloseTo(1.6 / (2 * Math.PI), within(0.005));
  }

  @Test
  void theOximetersRateCountsOnlyWhenTheProtocolPicksIt() {
    double[] times = Pulses.times(300, 30);
    Series oximeter =
        Series.evenly(new double[] {90, 90, 90, Double.NaN, 90, 90, 90, 90, 90, 90}, 1);
    Clip both =
        Clip.of(
            Pulses.face(ScorerTest::pulse, times),
            new Reference(
                Pulses.contact(Pulses.steady(60), times).pulse(), oximeter, true, List.of()),
            30);
    for (ReferenceRate source : ReferenceRate.values()) {
      ScoredRecording scored =
          Scores.of(
              both, new ScorerSettings(Readout.BEATS, Band.DEFAULT, source), Scores.copy(both));
      assertThat(scored.windows().get(0).reference().hrBpm())
          .isCloseTo(source == ReferenceRate.OXIMETER ? 90 : 60, within(0.1));
    }
  }

  @Test
  void anEmptyOutputIsChargedAs75AndLeavesTheRestUndefined() {
    List<DoubleUnaryOperator> outputs =
        List.of(
            t -> 0,
            t -> 0.1,
            t -> 3 * t,
            t -> Double.POSITIVE_INFINITY,
            t -> Math.round(30 * t) % 300 == 7 ? Double.NaN : pulse(t));
    for (DoubleUnaryOperator output : outputs) {
      ScoredRecording scored = score(output);
      assertThat(scored.windows())
          .hasSize(31)
          .allSatisfy(
              window -> {
                assertThat(window.fallback()).isEqualTo(Fallback.CONSTANT);
                assertThat(window.estimate()).isEqualTo(new Rhythm(75, null, null, null));
                assertThat(window.wave()).isEqualTo(WaveMetrics.UNDEFINED);
                assertThat(window.snrDb()).isNull();
              });
      assertThat(scored.recording().lagSeconds()).isNull();
      assertThat(scored.recording().estimateVariability()).isNull();
    }
  }

  @Test
  void tooFewBeatsFallBackOnTheSpectrum() {
    Reading reading = Reading.of(Pulses.sampled(Pulses.sine(66), 1.9, 30), ScorerSettings.DEFAULT);
    assertThat(reading.fallback()).isEqualTo(Fallback.SPECTRUM);
    assertThat(reading.rhythm().hrBpm()).isCloseTo(66, within(6.0));
    assertThat(reading.rhythm().sdnnMs()).isNull();
  }

  @Test
  void aLagIsMeasuredMadeUpForAndShown() {
    ScoredRecording scored = score(t -> pulse(t + 0.2));
    assertThat(scored.recording().lagSeconds()).isCloseTo(0.2, within(0.003));
    assertThat(scored.windows())
        .allSatisfy(
            window -> {
              assertThat(window.wave().pearson()).isGreaterThan(0.99);
              assertThat(window.wave().pearsonZeroLag()).isLessThan(0.3);
              assertThat(window.ibiErrorMs()).isLessThan(2);
            });
  }

  @Test
  void aMethodCannotHaveAnotherLagInEachWindow() {
    ScoredRecording scored =
        Scores.of(
            clip,
            ScorerSettings.DEFAULT,
            window ->
                Scores.wave(t -> pulse(t + (window.from() % 90 == 0 ? 0.3 : 0))).apply(window));
    assertThat(scored.windows().get(0).wave().pearson()).isLessThan(0.3);
    assertThat(scored.windows().get(1).wave().pearson()).isGreaterThan(0.95);
  }

  @Test
  void noLagBeyondHalfASecondIsGranted() {
    assertThat(score(t -> pulse(t + 0.7)).recording().lagSeconds()).isBetween(-0.5, 0.5);
  }

  @Test
  void anUnsynchronisedReferenceGivesRatesButNoWaveformMatch() {
    double[] times = Pulses.times(300, 30);
    Clip loose =
        Clip.of(
            Pulses.face(ScorerTest::pulse, times),
            new Reference(Pulses.contact(ScorerTest::pulse, times).pulse(), null, false, List.of()),
            30);
    WindowScore window =
        Scores.of(loose, ScorerSettings.DEFAULT, Scores.copy(loose)).windows().get(0);
    assertThat(window.wave()).isEqualTo(WaveMetrics.UNDEFINED);
    assertThat(window.estimate()).isEqualTo(window.reference());
  }

  @Test
  void waveformMetricsFollowTheirDefinitions() {
    WaveMatch match = WaveMetrics.match(new double[] {0, 2, 4}, new double[] {10, 30, 20}, 0);
    assertThat(match.rmse()).isCloseTo(Math.sqrt(0.5 / 3), within(1e-12));
    assertThat(match.mape()).isCloseTo((0.5 / 1.5 + 0.5 / 2) / 3, within(1e-12));
    assertThat(match.pearson()).isCloseTo(0.5, within(1e-12));
    assertThat(match.cosine()).isCloseTo(0.8, within(1e-12));
  }

  @Test
  void snrIsThePowerAtTheTrueRateOverTheRest() {
    Signal twoTones =
        Pulses.sampled(t -> 2 * Math.sin(2.4 * Math.PI * t) + Math.sin(6.2 * Math.PI * t), 60, 30);
    assertThat(SignalToNoise.db(requireNonNull(Pulse.of(twoTones, Band.DEFAULT)), 72, Band.DEFAULT))
        .isCloseTo(10 * Math.log10(4), within(0.1));
  }

  @Test
  void aWaveformOfAnotherLengthIsRefused() {
    assertThatThrownBy(
            () ->
                Scores.of(
                    clip,
                    ScorerSettings.DEFAULT,
                    window -> Pulses.sampled(ScorerTest::pulse, 9, 30)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("270 samples");
  }

  private ScoredRecording score(DoubleUnaryOperator output) {
    return Scores.of(clip, ScorerSettings.DEFAULT, Scores.wave(output));
  }

  private static double pulse(double t) {
    return Pulses.beat(1.1 * t + 0.06 * Math.sin(0.6 * t) + 0.03 * Math.sin(1.6 * t));
  }
}
