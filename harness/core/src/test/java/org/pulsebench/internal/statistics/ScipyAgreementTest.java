package org.pulsebench.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsebench.internal.store.Json;
import org.pulsebench.results.Interval;

/** The fixture comes from {@code oracles/subject_statistics.py}. */
class ScipyAgreementTest {
  record Case(double[][] a, double[][] b, double[][] y, List<Expected> expected) {}

  record Expected(
      Statistic statistic,
      double value,
      Interval interval,
      double difference,
      Interval differenceInterval,
      double p) {}

  static Stream<Case> cases() throws IOException {
    try (InputStream in = ScipyAgreementTest.class.getResourceAsStream("scipy.json")) {
      return Stream.of(Json.read(in, Case[].class));
    }
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("cases")
  void valuesAndIntervalsMatch(Case data) {
    List<Sums> a = sums(data.a(), data.y());
    assertThat(data.expected()).hasSameSizeAs(Statistic.values());
    for (Expected expected : data.expected()) {
      PairedSamples paired = new PairedSamples(expected.statistic(), a, sums(data.b(), data.y()));
      assertThat(expected.statistic().of(Sums.total(a))).isCloseTo(expected.value(), within(1e-12));
      assertThat(paired.difference()).isCloseTo(expected.difference(), within(1e-12));
      assertClose(Bootstrap.interval(expected.statistic(), a), expected.interval());
      assertClose(paired.interval(), expected.differenceInterval());
    }
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("cases")
  void permutationTestsMatch(Case data) {
    for (Expected expected : data.expected()) {
      PairedSamples paired =
          new PairedSamples(
              expected.statistic(), sums(data.a(), data.y()), sums(data.b(), data.y()));
      double threeStandardErrors = 3 * Math.sqrt(2 * expected.p() * (1 / 20_000.0 + 1 / 40_000.0));
      assertThat(paired.twoSidedP())
          .isCloseTo(expected.p(), within(paired.subjects() <= 14 ? 1e-12 : threeStandardErrors));
    }
  }

  /** The two use different random numbers, so they agree only up to resampling error. */
  private static void assertClose(Interval actual, Interval expected) {
    double allowed = 0.04 * (expected.high() - expected.low());
    assertThat(actual.low()).isCloseTo(expected.low(), within(allowed));
    assertThat(actual.high()).isCloseTo(expected.high(), within(allowed));
  }

  private static List<Sums> sums(double[][] x, double[][] y) {
    List<Sums> subjects = new ArrayList<>();
    for (int subject = 0; subject < x.length; subject++) {
      Sums sums = Sums.EMPTY;
      for (int i = 0; i < x[subject].length; i++) {
        sums = sums.plus(x[subject][i], y[subject][i]);
      }
      subjects.add(sums);
    }
    return subjects;
  }
}
