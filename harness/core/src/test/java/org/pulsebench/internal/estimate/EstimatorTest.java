package org.pulsebench.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Band;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.rough.Pos;
import org.pulsebench.testing.Pulses;

class EstimatorTest {
  private static final RoughSource POS =
      frames ->
          new Pos()
              .extract(frames.region("face"), frames.rateHz(), Band.DEFAULT, new Pos().defaults());
  private static final Estimator ESTIMATOR = new Estimator("pos", POS::of, List.of(), Band.DEFAULT);
  private static final Path FILE = Path.of("clip.mp4");

  @ParameterizedTest
  @ValueSource(doubles = {15, 29.26, 240})
  void aCleanPulseHasItsRateItsBeatsAndAHighQuality(double fps) {
    Estimate estimate = estimate(Pulses.face(Pulses.sine(75), Pulses.times((int) (20 * fps), fps)));
    assertThat(estimate.hrBpm()).isCloseTo(75, within(0.1));
    assertThat(estimate.beatsS()).hasSize(25).allMatch(time -> Math.abs(time % 0.8 - 0.2) < 0.01);
    assertThat(estimate.sdnnMs()).isLessThan(3);
    assertThat(estimate.quality()).isGreaterThan(0.9);
  }

  @Test
  void noIntervalSpansAFaceThatLeftAndReturned() {
    Traces traces = Pulses.face(Pulses.steady(66), Pulses.times(900, 30));
    Arrays.fill(traces.tracked(), 360, 540, false);
    Estimator.Result result = ESTIMATOR.estimate(FILE, traces);
    assertThat(result.estimate().hrBpm()).isCloseTo(66, within(0.2));
    assertThat(result.estimate().beatsS())
        .noneMatch(time -> time > 12 && time < 18)
        .anyMatch(time -> time > 28);
    assertThat(result.estimate().usedSeconds()).isEqualTo(24);
    assertThat(result.estimate().notes()).anyMatch(note -> note.startsWith("6.0 s without"));
    assertThat(result.waveform().samples()[450]).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "0.9, 10", "0, 40", "0.9, 40", "0.99, 40"})
  void noiseOfAnyColourSeldomPassesAndNeverWell(double memory, int seconds) {
    double[] qualities =
        IntStream.range(0, 60)
            .mapToDouble(seed -> estimate(noise(memory, seconds, seed)).quality())
            .toArray();
    assertThat(Arrays.stream(qualities).filter(quality -> quality > 0))
        .hasSizeLessThan(4)
        .allMatch(quality -> quality < 0.4);
  }

  @Test
  void qualityFallsAsNoiseRises() {
    double[] qualities =
        DoubleStream.of(4, 1.5, 0.7, 0.1)
            .map(sd -> estimate(face(Pulses.noisy(Pulses.sine(75), sd, 1))).quality())
            .toArray();
    assertThat(qualities).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void aPhotographWithAFaintRegularFlickerHasNoPulse() {
    Estimate estimate = estimate(face(t -> 0.01 * Pulses.sine(60).applyAsDouble(t)));
    assertThat(estimate.hrBpm()).isNull();
    assertThat(estimate.beatsS()).isEmpty();
    assertThat(estimate.notes()).singleElement().asString().contains("photograph");
  }

  @Test
  void aModelThatDrawsAPulseFromNoiseIsNotBelieved() {
    Predictor dreamer = window -> Pulses.sampled(Pulses.sine(72), window.length() / 30.0, 30);
    Estimator model = new Estimator("model", dreamer, List.of(POS), Band.DEFAULT);
    assertThat(model.estimate(FILE, noise(0, 20, 1)).estimate().hrBpm()).isNull();
    assertThat(model.estimate(FILE, face(Pulses.sine(72))).estimate().hrBpm())
        .isCloseTo(72, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"0, 30, too short", "90, 30, too short", "90, 1, cannot show a pulse"})
  void whatCannotHoldAPulseIsRefusedByName(int frames, double fps, String cause) {
    assertThatThrownBy(() -> estimate(Pulses.face(Pulses.sine(70), Pulses.times(frames, fps))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("clip.mp4", cause);
  }

  private static Traces face(DoubleUnaryOperator wave) {
    return Pulses.face(wave, Pulses.times(600, 30));
  }

  private static Traces noise(double memory, int seconds, long seed) {
    Random random = new Random(seed);
    double[] last = {0};
    return Pulses.face(
        t -> last[0] = memory * last[0] + 0.3 * random.nextGaussian(),
        Pulses.times(30 * seconds, 30));
  }

  private static Estimate estimate(Traces traces) {
    return ESTIMATOR.estimate(FILE, traces).estimate();
  }
}
