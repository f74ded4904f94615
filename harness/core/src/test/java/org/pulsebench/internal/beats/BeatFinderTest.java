package org.pulsebench.internal.beats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.results.BeatShape;
import org.pulsebench.testing.Pulses;

class BeatFinderTest {
  @Test
  void findsEveryBeatOfAnIrregularHeart() {
    Random random = new Random(5);
    for (int trial = 0; trial < 30; trial++) {
      double usual = 0.5 + 0.6 * random.nextDouble();
      double[] times =
          DoubleStream.iterate(
                  0.5, t -> t < 29.5, t -> t + usual * (0.85 + 0.3 * random.nextDouble()))
              .toArray();
      double[] found =
          BeatFinder.find(
              Pulses.sampled(beatsAt(times), times[times.length - 1] + 0.4, 30), Band.DEFAULT);
      assertThat(found).containsExactly(times, within(0.012));
    }
  }

  @Test
  void keepsAPrematureBeatAndInventsNoneInItsPause() {
    double[] times = {0.5, 1.4, 2.3, 3.2, 3.75, 5, 5.9, 6.8, 7.7, 8.6, 9.5};
    assertThat(BeatFinder.find(Pulses.sampled(beatsAt(times), 10, 30), Band.DEFAULT))
        .containsExactly(times, within(0.012));
  }

  @Test
  void followsARateThatDoubles() {
    double[] times =
        DoubleStream.iterate(0.5, t -> t < 119.5, t -> t + 60 / (60 + t * 0.6)).toArray();
    assertThat(
            BeatFinder.find(
                Pulses.sampled(beatsAt(times), times[times.length - 1] + 0.3, 30), Band.DEFAULT))
        .containsExactly(times, within(0.015));
  }

  @Test
  void readsAPulseAsStrongAsTheNoise() {
    for (int seed = 0; seed < 30; seed++) {
      double bpm = 50 + 3.3 * seed;
      Signal noisy = Pulses.sampled(Pulses.noisy(Pulses.sine(bpm), 0.7, seed), 10, 30);
      assertThat(new Beats(BeatFinder.find(noisy, Band.DEFAULT)).bpm()).isCloseTo(bpm, within(3.0));
    }
  }

  @Test
  void anySignalGivesRisingBeatsInsideItAndNoException() {
    Random random = new Random(11);
    for (int trial = 0; trial < 400; trial++) {
      double[] samples = new double[random.nextInt(trial % 2 == 0 ? 12 : 700)];
      double density = Math.pow(random.nextDouble(), 4);
      Arrays.setAll(samples, i -> random.nextDouble() < density ? random.nextGaussian() : 0);
      Signal signal = new Signal(samples, 2 + 100 * random.nextDouble());
      double[] beats = BeatFinder.find(signal, Band.DEFAULT);
      assertThat(Arrays.stream(beats))
          .isSorted()
          .allMatch(time -> time > 0 && time < signal.seconds());
      assertThat(Arrays.stream(BeatPoints.indices(signal, Band.DEFAULT)))
          .allMatch(i -> i >= 0 && i < samples.length);
      BeatShape shape = BeatShapes.of(signal, Band.DEFAULT);
      assertThat(shape == null || shape.beat().stream().allMatch(Double::isFinite)).isTrue();
    }
  }

  private static DoubleUnaryOperator beatsAt(double[] times) {
    return t ->
        Arrays.stream(times)
            .map(beat -> bump((t - beat) / 0.07) + 0.35 * bump((t - beat - 0.26) / 0.07))
            .sum();
  }

  private static double bump(double x) {
    return Math.exp(-x * x / 2);
  }
}
