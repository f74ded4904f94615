package org.pulsebench.internal.scoring;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Beats;
import org.pulsebench.internal.beats.OutsideBand;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.results.Rhythm;
import org.pulsebench.testing.Pulses;

/** Rule 11: where the beats are plain to see, they are the answer. */
class PlainRhythmsTest {
  private static final int SEEDS = 40;

  private final Scorer scorer = new Scorer(ScorerSettings.DEFAULT);

  /** The next interval in seconds, from the time, the beat's number and a resting period. */
  enum Rhythms {
    SUDDEN_RISE((t, beat, period, random) -> t < 15 ? period : 0.62 * period),
    SUDDEN_FALL((t, beat, period, random) -> t < 15 ? 0.62 * period : period),
    QUICK_RISE((t, beat, period, random) -> period * (1 - 0.1 * Math.max(0, Math.min(4, t - 13)))),
    EARLY_BEATS((t, beat, period, random) -> period * early(beat % 7)),
    TRIGEMINY((t, beat, period, random) -> period * early(beat % 3)),
    BIGEMINY((t, beat, period, random) -> period * early(beat % 2)),
    FIBRILLATION((t, beat, period, random) -> period * (0.6 + 0.7 * random.nextDouble())),
    DEEP_BREATHING((t, beat, period, random) -> period * (1 + 0.25 * Math.sin(0.7 * t)));

    @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
    final NextInterval next;

    Rhythms(NextInterval next) {
      this.next = next;
    }

    private static double early(int place) {
      return place == 0 ? 0.68 : place == 1 ? 1.32 : 1;
    }
  }

  interface NextInterval {
    double seconds(double time, int beat, double period, Random random);
  }

  @ParameterizedTest
  @EnumSource(Rhythms.class)
  void aCleanPulseIsReadAsItsOwnBeats(Rhythms pattern) {
    List<Long> wrongBeats = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(977L * seed);
      double period = 0.78 + 0.35 * random.nextDouble();
      double[] beats = beats(pattern, period, random);
      Signal pulse = pulse(beats, period, seed % 2 == 0 ? 30 : 50, seed);
      for (int start = 0; start <= 20; start += 2) {
        int from = start;
        Signal window = pulse.slice((int) (from * pulse.rateHz()), (int) (10 * pulse.rateHz()));
        double[] found = scorer.beats(window);
        double[] inner = Arrays.stream(beats).map(t -> t - from).toArray();
        wrongBeats.add(unmatched(inner, found) + unmatched(found, inner));
        assertThat(scorer.rhythm(window).hrBpm()).isEqualTo(new Beats(found).bpm());
      }
    }
    // What the filter makes of a window's cut end can pass for one beat.
    assertThat(wrongBeats).allMatch(count -> count <= 1);
    assertThat(wrongBeats.stream().filter(count -> count > 0))
        .hasSizeLessThanOrEqualTo(wrongBeats.size() / 100);
  }

  @Test
  void earlyAndFaintBeatsKeepTheirVariability() {
    double[] beats = beats(Rhythms.EARLY_BEATS, 0.9, new Random(1));
    Rhythm read = scorer.rhythm(pulse(beats, 0.9, 60, 1));
    Rhythm truth =
        Intervals.rhythm(
            List.of(new Beats(Arrays.stream(beats).filter(t -> t > 0.1 && t < 29.9).toArray())));
    assertThat(read.rmssdMs()).isCloseTo(truth.rmssdMs(), within(6.0));
    assertThat(read.sdnnMs()).isCloseTo(truth.sdnnMs(), within(4.0));
  }

  @ParameterizedTest
  @EnumSource(names = {"BEATS", "SPECTRUM"})
  void breathingNearHalfTheRateDoesNotHalveIt(Readout readout) {
    Scorer reader = new Scorer(Scores.by(readout));
    Random random = new Random(4);
    for (int trial = 0; trial < 100; trial++) {
      double hz = 1.5 + 0.7 * random.nextDouble();
      double swayHz =
          hz / 2 + (random.nextBoolean() ? 1 : -1) * (0.06 + 0.05 * random.nextDouble());
      double phase = 7 * random.nextDouble();
      DoubleUnaryOperator wave =
          t ->
              Math.sin(2 * Math.PI * hz * t) + 0.5 * Math.sin(2 * Math.PI * swayHz * t + phase) + t;
      assertThat(reader.rhythm(Pulses.sampled(Pulses.noisy(wave, 0.1, trial), 10, 30)).hrBpm())
          .isCloseTo(60 * hz, within(1.5));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {28, 33, 37, 212, 240, 270})
  void aPulseOutsideTheBandIsNamedByItsRate(double bpm) {
    Signal pulse = Pulses.sampled(Pulses.noisy(Pulses.steady(bpm), 0.005, 1), 24, 50);
    assertThat(OutsideBand.bpm(pulse, Band.DEFAULT)).hasValueCloseTo(bpm, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {41, 66, 130, 198})
  void aPulseOnDeepBreathingIsInsideTheBand(double bpm) {
    DoubleUnaryOperator wave = t -> Pulses.steady(bpm).applyAsDouble(t) + 2 * Math.sin(2.9 * t);
    assertThat(OutsideBand.bpm(Pulses.sampled(wave, 24, 50), Band.DEFAULT)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"58, 0", "58, 12", "83, 6", "83, 18", "97, 24", "121, 15"})
  void theSnrOfTwoTonesIsTheirRatio(double bpm, double db) {
    assertThat(snrDb(bpm, db)).isCloseTo(db, within(1.0));
  }

  @Test
  void aPureToneHasNoCeilingFromLeakage() {
    assertThat(snrDb(77, 200)).isGreaterThan(30);
  }

  private static double snrDb(double bpm, double db) {
    DoubleUnaryOperator wave =
        t ->
            Pulses.sine(bpm).applyAsDouble(t)
                + Math.pow(10, -db / 20) * Pulses.sine(1.47 * bpm).applyAsDouble(t + 0.2);
    Pulse pulse = requireNonNull(Pulse.of(Pulses.sampled(wave, 10, 30), Band.DEFAULT));
    return requireNonNull(SignalToNoise.db(pulse, bpm, Band.DEFAULT));
  }

  private static long unmatched(double[] beats, double[] others) {
    return Arrays.stream(beats)
        .filter(t -> t > 0.3 && t < 9.7)
        .filter(t -> Arrays.stream(others).noneMatch(other -> Math.abs(other - t) < 0.06))
        .count();
  }

  private static double[] beats(Rhythms pattern, double period, Random random) {
    List<Double> beats = new ArrayList<>();
    for (double t = -2 + random.nextDouble(); t < 32; ) {
      beats.add(t);
      t += pattern.next.seconds(t, beats.size(), period, random);
    }
    return beats.stream().mapToDouble(t -> t).toArray();
  }

  /**
   * Each beat has a second wave. After a short interval the heart is less full, and it is lower.
   */
  private static Signal pulse(double[] beats, double period, double rateHz, int seed) {
    DoubleUnaryOperator wave =
        t -> {
          double sum = 0;
          for (int i = 1; i < beats.length; i++) {
            double height = beats[i] - beats[i - 1] < 0.7 * period ? 0.6 : 1;
            sum += height * (bump(t - beats[i], 0.07) + 0.35 * bump(t - beats[i] - 0.26, 0.09));
          }
          return sum + 0.2 * Math.sin(1.4 * t);
        };
    return Pulses.sampled(Pulses.noisy(wave, 0.005, seed), 30, rateHz);
  }

  private static double bump(double seconds, double width) {
    return Math.exp(-0.5 * seconds * seconds / (width * width));
  }
}
