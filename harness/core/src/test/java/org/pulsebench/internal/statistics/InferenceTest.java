package org.pulsebench.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InferenceTest {
  private static final int SUBJECTS = 10;

  @Test
  void falseAlarmsStayNearFivePercentWhenNothingDiffers() {
    Random random = new Random(1);
    int runs = 2000;
    int single = 0;
    int anyOfThree = 0;
    for (int run = 0; run < runs; run++) {
      double[] difficulty = random.doubles(SUBJECTS).map(u -> Math.exp(3 * u)).toArray();
      List<Sums> a = method(difficulty, random);
      List<Sums> b = method(difficulty, random);
      List<Sums> c = method(difficulty, random);
      double[] p = {p(a, b), p(a, c), p(b, c)};
      single += p[0] <= Holm.LEVEL ? 1 : 0;
      anyOfThree +=
          DoubleStream.of(Holm.adjust(p)).anyMatch(adjusted -> adjusted <= Holm.LEVEL) ? 1 : 0;
    }
    System.out.println(
        "False alarms in "
            + runs
            + " runs: "
            + single
            + " for one pair, "
            + anyOfThree
            + " for any of three");

    assertThat(single / (double) runs).isBetween(0.035, 0.065);
    assertThat(anyOfThree / (double) runs).isBetween(0.025, 0.065);
  }

  @Test
  void holmMultipliesByTheTestsLeftAndNeverStepsDown() {
    assertThat(Holm.adjust(new double[] {0.04, 0.01, 0.03, 0.005, 0.9}))
        .containsExactly(new double[] {0.09, 0.04, 0.09, 0.025, 0.9}, within(1e-12));
    assertThat(Holm.adjust(new double[] {0.7, 0.6})).containsExactly(1, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 14, 40})
  void theSmallestPValueComesWhenEverySubjectMovesOneWay(int subjects) {
    List<Sums> low = Collections.nCopies(subjects, Sums.EMPTY.plus(0.1, 0));
    PairedSamples paired =
        new PairedSamples(
            Statistic.MEAN, low, Collections.nCopies(subjects, Sums.EMPTY.plus(0.3, 0)));

    assertThat(paired.oneSidedP())
        .isEqualTo(paired.smallestOneSidedP())
        .isEqualTo(Math.max(Math.pow(0.5, subjects), 1 / 20_000.0));
    assertThat(new PairedSamples(Statistic.MEAN, low, low).twoSidedP()).isEqualTo(1);
  }

  @Test
  void aConstantHasNoCorrelationWhateverItsRounding() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      double constant = 40 + 160 * random.nextDouble();
      Sums sums = Sums.EMPTY;
      for (int i = 0; i < 5000; i++) {
        sums = sums.plus(constant, random.nextGaussian());
      }
      assertThat(Statistic.PEARSON.of(sums)).isNaN();
    }
  }

  /**
   * Windows of one subject share that subject's luck, which is what misleads a test over windows.
   */
  private static List<Sums> method(double[] difficulty, Random random) {
    List<Sums> subjects = new ArrayList<>();
    for (int subject = 0; subject < difficulty.length; subject++) {
      double level = difficulty[subject] * Math.exp(0.5 * random.nextGaussian());
      Sums sums = Sums.EMPTY;
      for (int window = 0; window < 10 + 3 * subject; window++) {
        sums = sums.plus(level * Math.abs(random.nextGaussian()), 0);
      }
      subjects.add(sums);
    }
    return subjects;
  }

  private static double p(List<Sums> a, List<Sums> b) {
    return new PairedSamples(Statistic.MEAN, a, b).twoSidedP();
  }
}
