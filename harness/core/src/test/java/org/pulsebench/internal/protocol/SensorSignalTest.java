package org.pulsebench.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.Series;
import org.pulsebench.testing.Pulses;

class SensorSignalTest {
  private static final int SEEDS = 48;
  private static final double[] RATES_HZ = {25, 30, 62, 100, 250, 500};

  /** What a sensor delivers in place of a pulse of swing 1, and the shortest stretch that tells. */
  enum Fault {
    ZEROS(0, 0, 0, 0.3),
    FULL_SCALE(262_143, 0, 0, 0.3),
    FAR_BELOW(3, 0.01, 0, 1),
    FAR_AND_NOISY(3, 2, 0, 1),
    FAR_BY_A_SLOPE(3, 0.02, 0.8, 3),
    SATURATES_BY_A_SLOPE(400, 0, 0.5, 2),
    STUCK(150.5, 0, 0, 1.5),
    QUIET(150.3, 0.01, 0, 3),
    JUST_BELOW(148, 0.03, 0.3, 5),
    HISS(150.3, 0.4, 0, 6);

    final double level;
    final double noise;
    final double slopeSeconds;
    final double leastSeconds;

    Fault(double level, double noise, double slopeSeconds, double leastSeconds) {
      this.level = level;
      this.noise = noise;
      this.slopeSeconds = slopeSeconds;
      this.leastSeconds = leastSeconds;
    }
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void aStretchWithoutAPulseBecomesAGapAndTheRestStays(Fault fault) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(31L * seed + 1000L * fault.name().length());
      double rateHz = RATES_HZ[seed % RATES_HZ.length];
      double seconds = fault.leastSeconds + new double[] {0, 6, 35}[random.nextInt(3)];
      double from = new double[] {0, 11.3, 24}[random.nextInt(3)];
      double bpm = 50 + 70 * random.nextDouble();
      DoubleUnaryOperator pulse = Pulses.noisy(beating(bpm), 0.002, seed);
      double[] times = Pulses.times((int) ((24 + seconds) * rateHz), rateHz);
      double[] values =
          Pulses.at(
              t -> {
                double inside = Math.min(from == 0 ? 99 : t - from, from + seconds - t);
                double off = inside < 0 ? 0 : Math.min(1, (inside + 1e-9) / fault.slopeSeconds);
                return (1 - off) * (150 + pulse.applyAsDouble(t))
                    + off * (fault.level + fault.noise * random.nextGaussian());
              },
              times);
      double[] kept = SensorSignal.of(new Series(times, values)).series().values();
      String what = rateHz + " Hz, " + bpm + " bpm, " + seconds + " s from " + from;
      List<Span> gaps = Span.where(kept.length, i -> Double.isNaN(kept[i]));
      assertThat(gaps).as(what).hasSize(1);
      assertThat(times[gaps.get(0).from()]).as(what).isBetween(from - 1.6, from + 0.3);
      assertThat(times[gaps.get(0).end() - 1] - seconds).as(what).isBetween(from - 0.3, from + 1.6);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "100, 90000, 600, 0",
    "25, 90000, 600, 262143",
    "60, 40, 50, 0",
    "30, 40, 50, 255",
    "500, 512, 100, 1023",
    "125, 90000, 600, 9001"
  })
  void loneMisreadsAreBridgedAndCounted(double rateHz, double level, double swing, double wrong) {
    double[] times = Pulses.times((int) (24 * rateHz), rateHz);
    double[] clean = Pulses.at(t -> Math.rint(level + swing * beating(84).applyAsDouble(t)), times);
    double[] values = clean.clone();
    int[] places = {0, 57, 58, 130, 133, 301, 444, values.length - 1};
    Arrays.stream(places).forEach(place -> values[place] = wrong);
    SensorSignal signal = SensorSignal.of(new Series(times, values));
    assertThat(signal.misreads()).isEqualTo(places.length);
    assertThat(signal.series().values()).containsExactly(clean, within(0.3 * swing));
    assertThat(signal.notes("the label")).singleElement().asString().startsWith("8 lone samples");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"coarse", "slow", "clipped", "fading", "wandering", "noisy", "noise", "spiky"})
  void anOddButUnbrokenSignalIsLeftAlone(String kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      DoubleUnaryOperator pulse = beating(48 + 17 * (seed % 7));
      DoubleUnaryOperator wave =
          switch (kind) {
            case "coarse" -> t -> Math.rint(8 * pulse.applyAsDouble(t));
            case "slow" -> t -> Math.rint(200 * Pulses.beat(Math.min(1, t % 1.9 / 0.7)));
            case "clipped" -> t -> Math.max(0, Math.min(255, 400 * pulse.applyAsDouble(t) - 40));
            case "fading" -> t -> (t > 15 && t < 30 ? 0.07 : 1) * pulse.applyAsDouble(t);
            case "wandering" -> t -> pulse.applyAsDouble(t) + 3 * Math.sin(t) + 0.5 * t;
            case "noisy" -> Pulses.noisy(pulse, 0.4, seed);
            case "spiky" ->
                t -> Math.exp(-Math.pow((t % 0.83 - 0.4) / 0.012, 2)) + 0.2 * Math.sin(7.57 * t);
            default -> Pulses.noisy(t -> 0, 1, seed);
          };
      double rateHz = kind.equals("spiky") ? 250 : RATES_HZ[seed % RATES_HZ.length];
      double[] times = Pulses.times((int) (40 * rateHz), rateHz);
      double[] values = Pulses.at(wave, times);
      double[] kept = SensorSignal.of(new Series(times, values)).series().values();
      assertThat(Span.where(kept.length, i -> kept[i] != values[i])).as("seed " + seed).isEmpty();
    }
  }

  @Test
  void aChangeOfGainCostsOnlyItsStep() {
    double[] times = Pulses.times(3000, 100);
    double[] values = Pulses.at(t -> (t < 14 ? 100 : 160) + beating(70).applyAsDouble(t), times);
    double[] kept = SensorSignal.of(new Series(times, values)).series().values();
    assertThat(Span.where(kept.length, i -> Double.isNaN(kept[i])))
        .singleElement()
        .matches(gap -> gap.from() < 1400 && gap.end() > 1400 && gap.count() < 70);
  }

  @Test
  void anySamplesAtAllAreTaken() {
    Random random = new Random(5);
    double[] odd = {0, 255, Double.NaN, Double.POSITIVE_INFINITY, 1e300, -1, 3.5};
    for (int trial = 0; trial < 300; trial++) {
      double[] values = new double[random.nextInt(trial + 1)];
      Arrays.setAll(
          values,
          i -> i > 0 && random.nextInt(3) > 0 ? values[i - 1] : odd[random.nextInt(odd.length)]);
      Series raw = Series.evenly(values, 1 + random.nextInt(40));
      assertThat(SensorSignal.of(raw).series().values()).hasSameSizeAs(values);
    }
  }

  private static DoubleUnaryOperator beating(double bpm) {
    return t -> Pulses.beat(bpm / 60 * t + 0.06 * Math.sin(1.5 * t));
  }
}
