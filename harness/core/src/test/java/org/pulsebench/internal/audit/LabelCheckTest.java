package org.pulsebench.internal.audit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;
import org.pulsebench.testing.Pulses;

class LabelCheckTest {
  @ParameterizedTest
  @CsvSource({"240, 0.7, 0.2", "180, -2.5, -0.1", "60, 0, 1", "100, 6, -2.2"})
  void aDriftIsMeasuredAndItsCorrectionCuresIt(int seconds, double offset, double percent) {
    Traces face = face(seconds, 0.5);
    Reference label = contact(t -> pulse(offset + t * (1 + percent / 100)), seconds);
    Audit audit = Audit.of(face, label, Band.DEFAULT);
    ClockError error = requireNonNull(audit.clock());
    assertThat(error.offsetSeconds()).isCloseTo(offset, within(0.03));
    assertThat(error.driftPercent()).isCloseTo(percent, within(0.03));
    assertThat(audit.problems())
        .singleElement()
        .asString()
        .contains("drift", "offset", "give reference_offset_s", "reference_drift_percent");
    Reference cured =
        label.retimed(t -> error.offsetSeconds() + t * (1 + error.driftPercent() / 100));
    Audit after = Audit.of(face, cured, Band.DEFAULT);
    assertThat(after.clock()).isNull();
    assertThat(after.labelLagSeconds()).isCloseTo(0, within(0.02));
  }

  @Test
  void aDriftIsFoundAcrossAGapAndInAStrapsBeats() {
    Traces face = face(150, 0.3);
    Arrays.fill(face.tracked(), 2000, 2200, false);
    double[] beats =
        IntStream.range(1, 150_000)
            .filter(ms -> (int) cycles(ms / 1000.0) > (int) cycles((ms - 1) / 1000.0))
            .mapToDouble(ms -> ms / 1000.0 / 1.004)
            .toArray();
    Audit audit = Audit.of(face, Reference.ofBeats(List.of(beats)), Band.DEFAULT);
    assertThat(requireNonNull(audit.clock()).driftPercent()).isCloseTo(0.4, within(0.03));
  }

  @Test
  void neitherNoiseNorAWanderingDelayNorAStrangerIsADrift() {
    for (double noise : new double[] {0.5, 1.5, 3}) {
      Reference label = contact(t -> pulse(t - 0.2 - 0.04 * Math.sin(t / 25)), 60);
      assertThat(Audit.of(face(60, noise), label, Band.DEFAULT).problems()).isEmpty();
    }
    Reference stranger = contact(t -> Pulses.beat(1.5 * t + 0.6 * Math.sin(0.2 * t)), 90);
    assertThat(Audit.of(face(90, 0.1), stranger, Band.DEFAULT).problems())
        .singleElement()
        .asString()
        .contains("may not belong");
  }

  @Test
  void aPlainOffsetGetsItsCorrectionToo() {
    Reference late = contact(t -> pulse(t - 1.5), 40);
    assertThat(Audit.of(face(40, 0), late, Band.DEFAULT).clock())
        .extracting(ClockError::offsetSeconds)
        .matches(offset -> Math.abs(offset + 1.5) < 0.01);
    Reference corrected = late.noting(List.of("corrected: reference_offset_s 1"));
    assertThat(Audit.of(face(40, 0), corrected, Band.DEFAULT).problems())
        .anyMatch(problem -> problem.contains("add reference_offset_s -1.5"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {48, 72, 130})
  void rawCountsAreNamedAsUpsideDownAndAccusedOfNothingElse(double bpm) {
    DoubleUnaryOperator pulse = t -> pulse(t * bpm / 72);
    Traces face = Pulses.face(pulse, Pulses.times(750, 30));
    Reference counts = contact(t -> 8e4 - 500 * pulse.applyAsDouble(t), 25);
    assertThat(Audit.of(face, counts, Band.DEFAULT).problems())
        .singleElement()
        .asString()
        .contains("upside down", "inverted: true");
    assertThat(Audit.of(face, contact(pulse, 25), Band.DEFAULT).problems()).isEmpty();
  }

  @Test
  void aSymmetricWaveIsNotCalledUpsideDown() {
    assertThat(Polarity.isUpsideDown(Pulses.sampled(Pulses.sine(70), 30, 30), Band.DEFAULT))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {33, 220})
  void aLabelOutsideTheBandIsNamedWithItsRate(int bpm) {
    assertThat(Audit.of(face(30, 0), contact(Pulses.steady(bpm), 30), Band.DEFAULT).problems())
        .singleElement()
        .asString()
        .contains("rate is " + bpm + " bpm", "band_bpm");
  }

  @Test
  void ratesAloneAreAuditedForGapsAndForBelonging() {
    assertThat(Audit.of(face(40, 0), rates(t -> 72), Band.DEFAULT).problems()).isEmpty();
    assertThat(
            Audit.of(face(40, 0), rates(t -> t > 29 && t < 35 ? 0 : 95), Band.DEFAULT).problems())
        .satisfiesExactly(
            gap -> assertThat(gap).contains("6.0 s in a gap from 29.0 s"),
            stranger -> assertThat(stranger).contains("may not belong"));
  }

  private static Reference rates(DoubleUnaryOperator bpm) {
    return Reference.ofRates(Series.evenly(Pulses.sampled(bpm, 40, 1).samples(), 1));
  }

  private static Traces face(int seconds, double noise) {
    return Pulses.face(
        Pulses.noisy(LabelCheckTest::pulse, noise, 7), Pulses.times(30 * seconds, 30));
  }

  private static Reference contact(DoubleUnaryOperator wave, int seconds) {
    return Pulses.contact(wave, Pulses.times(50 * seconds, 50));
  }

  private static double pulse(double t) {
    return Pulses.beat(cycles(t));
  }

  private static double cycles(double t) {
    return 1.2 * t + 0.4 * Math.sin(0.13 * t) + 0.15 * Math.sin(0.6 * t) + 0.05 * Math.sin(1.7 * t);
  }
}
