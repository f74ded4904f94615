package org.pulsebench.internal.rig.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClockFitTest {
  private final ClockFit fit = new ClockFit(0);
  private double arrival;

  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aBusyHostDoesNotBendTheFit(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double error = random.nextDouble(-0.02, 0.02);
    DoubleUnaryOperator truth = device -> 5000 + device / (1 + error);
    // The host starts with a backlog, and later stalls for up to a second at a time.
    arrival = 5002;
    feed(0, 60, truth, random);
    for (double device : new double[] {0, 30, 60}) {
      assertThat(error(device, truth)).isLessThan(0.001);
    }
    assertThat(fit.clockError()).isCloseTo(error, within(2e-5));
  }

  @Test
  void aResonatorThatDriftsAsItWarmsIsFollowed() {
    // The rate moves by 0.03 % in ten minutes, which leaves the best single line 11 ms off.
    DoubleUnaryOperator truth = device -> 0.995 * device + 0.0003 / 1200 * device * device;
    feed(0, 600, truth, new SplittableRandom(1));
    for (int device = 0; device <= 600; device += 20) {
      assertThat(error(device, truth)).isLessThan(0.001);
    }
  }

  @Test
  void eachSideOfAResetHasItsOwnOffset() {
    SplittableRandom random = new SplittableRandom(2);
    feed(0, 20, device -> device, random);
    fit.breakRun();
    feed(21, 40, device -> device + 0.2, random);
    assertThat(error(19.9, device -> device)).isLessThan(0.001);
    assertThat(error(21, device -> device + 0.2)).isLessThan(0.001);
  }

  @Test
  void aStretchInWhichNothingCameInTimeShowsAsScatter() {
    for (double device = 0; device < 60; device += 0.01) {
      fit.observe(device, device + (device > 20 && device < 35 ? 0.04 : 0));
      if (device < 0.1) {
        assertThat(fit.scatterSeconds()).isZero();
      }
    }
    assertThat(fit.scatterSeconds()).isCloseTo(0.04, within(1e-6));
  }

  @Test
  void stampsThatComeFasterThanTimeAreNoticed() {
    fit.observe(0, 0);
    fit.observe(10, 10);
    assertThat(fit.outrunsHost()).isFalse();
    fit.observe(30, 11);
    assertThat(fit.outrunsHost()).isTrue();
  }

  private void feed(double from, double to, DoubleUnaryOperator truth, SplittableRandom random) {
    for (double device = from; device < to; device += 0.01) {
      double stall = random.nextDouble() < 0.005 ? random.nextDouble() : 0;
      double latency = 0.008 * random.nextExponential() + stall;
      arrival = Math.max(arrival, truth.applyAsDouble(device) + latency);
      fit.observe(device, arrival);
    }
  }

  private double error(double device, DoubleUnaryOperator truth) {
    return Math.abs(fit.lineNear(device).convert(device) - truth.applyAsDouble(device));
  }
}
