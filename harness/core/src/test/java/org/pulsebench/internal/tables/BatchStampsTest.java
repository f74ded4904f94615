package org.pulsebench.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.testing.Pulses;

class BatchStampsTest {
  private static final double EPOCH = 1.7e9;

  private static Optional<BatchStamps.Recovered> recover(double[] stamps, double[] truth) {
    return BatchStamps.recover(stamps, () -> Pulses.at(Pulses.steady(72), truth));
  }

  private static double[] kept(double[] values, double[] truth, DoublePredicate lost) {
    return IntStream.range(0, values.length)
        .filter(i -> !lost.test(truth[i]))
        .mapToDouble(i -> values[i])
        .toArray();
  }

  private static double worstError(double[] seconds, double[] truth, double origin) {
    return IntStream.range(0, truth.length)
        .mapToDouble(i -> Math.abs(seconds[i] - origin - truth[i]))
        .max()
        .orElseThrow();
  }

  @Test
  void batchesThatArriveLateOrNeverGiveTheSamplingTimes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double rateHz = 50 + 200 * random.nextDouble();
      int batch = 4 + random.nextInt(60);
      double batchSeconds = batch / rateHz;
      double[] truth = Pulses.times(batch * (int) (60 / batchSeconds), rateHz);
      double jitter = 0.15 * batchSeconds * random.nextInt(2);
      double inBatch = 2e-4 * random.nextInt(2);
      double[] stamps = new double[truth.length];
      for (int i = 0; i < stamps.length; i++) {
        double arrival = EPOCH + truth[i - i % batch + batch - 1] + jitter * random.nextDouble();
        // The link stalls from 10 to 11.5 s, and then delivers all that it held.
        arrival = arrival > EPOCH + 10 ? Math.max(arrival, EPOCH + 11.5) : arrival;
        stamps[i] =
            i == 0 ? arrival : Math.max(stamps[i - 1] + inBatch, i % batch == 0 ? arrival : 0);
      }
      int first = batch * (int) (30 / batchSeconds);
      int lostSamples = batch * (trial % 3 == 2 ? 1 + random.nextInt(8) : trial % 3);
      DoublePredicate lost = t -> t >= truth[first] && t < truth[first + lostSamples];
      double[] left = kept(truth, truth, lost);
      BatchStamps.Recovered even = recover(kept(stamps, truth, lost), left).orElseThrow();

      assertThat(worstError(even.seconds(), left, EPOCH))
          .as("trial " + trial)
          .isLessThan(0.003 + jitter / 2);
      assertThat(even.note().contains("keeps 1 gap"))
          .as("trial " + trial)
          .isEqualTo(lostSamples > 0);
    }
  }

  @Test
  void wholeSecondsGiveTheSamplingTimesFromAnyStartAndAroundAPause() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      double rateHz = 20 + 230 * random.nextDouble();
      double start = 36_000 + random.nextDouble();
      double[] all = Pulses.times((int) (rateHz * (40 + random.nextDouble())), rateHz);
      double from = 15 + random.nextDouble();
      double until = from + (trial % 2) * (2 + 100 * Math.pow(random.nextDouble(), 4));
      double[] truth = DoubleStream.of(all).map(t -> t < from ? t : t + until - from).toArray();
      double[] stamps = DoubleStream.of(truth).map(t -> Math.floor(start + t)).toArray();
      BatchStamps.Recovered even = recover(stamps, truth).orElseThrow();

      assertThat(worstError(even.seconds(), truth, start))
          .as("trial " + trial)
          .isLessThan(1.5 / rateHz);
      assertThat(even.note()).contains("whole seconds");
    }
  }

  @Test
  void aLoggerThatCountsFromItsFirstBatchStartsAtZero() {
    double[] truth = Pulses.times(2000, 125);
    double[] stamps =
        IntStream.range(0, 2000).mapToDouble(i -> truth[i - i % 20] + i % 20 * 1e-4).toArray();

    assertThat(recover(stamps, truth).orElseThrow().seconds()).containsExactly(truth, within(1e-9));
  }

  @Test
  void aPollingLoopGivesBatchesOfChangingSize() {
    Random random = new Random(3);
    double[] truth = Pulses.times(6000, 100);
    double[] stamps = new double[truth.length];
    double poll = 0;
    for (int i = 0; i < stamps.length; i++) {
      poll += truth[i] >= poll ? 0.05 + 0.4 * random.nextDouble() : 0;
      stamps[i] = EPOCH + poll;
    }

    assertThat(worstError(recover(stamps, truth).orElseThrow().seconds(), truth, EPOCH))
        .isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({"0,0,0", "0.9,0,0", "0.3,20,600", "0,10,50", "0,0.4,0.7"})
  void jitterAndPausesAreLeftAlone(double jitter, double onSeconds, double offSeconds) {
    Random random = new Random(4);
    double[] truth =
        DoubleStream.of(Pulses.times(6000, 100))
            .map(t -> t + (onSeconds > 0 ? offSeconds * Math.floor(t / onSeconds + 1e-9) : 0))
            .map(t -> t + jitter * random.nextDouble() / 100)
            .toArray();

    assertThat(recover(truth, truth)).isEmpty();
  }

  @Test
  void anyOrderedStampsStayOrdered() {
    Random random = new Random(5);
    for (int trial = 0; trial < 2000; trial++) {
      double[] stamps = new double[2 + random.nextInt(80)];
      for (int i = 1; i < stamps.length; i++) {
        stamps[i] = stamps[i - 1] + (random.nextInt(3) == 0 ? Math.pow(random.nextInt(4), 2) : 0);
      }
      recover(stamps, stamps)
          .ifPresent(
              even ->
                  assertThat(even.seconds())
                      .isSorted()
                      .doesNotHaveDuplicates()
                      .doesNotContain(Double.NaN));
    }
  }
}
