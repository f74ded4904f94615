package org.pulsebench.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pulsebench.results.Interval;

/** Intervals, seeds and power, against simulations whose truth is known. */
class CoverageTest {
  private static final int SUBJECTS = 12;

  private final Random random = new Random(2);

  private static List<Sums> subjects(int count, DoubleSupplier error) {
    return of(DoubleStream.generate(error).limit(count).toArray());
  }

  private static List<Sums> of(double... errors) {
    return DoubleStream.of(errors).mapToObj(error -> Sums.EMPTY.plus(error, 0)).toList();
  }

  private static double share(String what, int draws, BooleanSupplier happens) {
    long count = IntStream.range(0, draws).filter(draw -> happens.getAsBoolean()).count();
    System.out.println(what + ": " + count + " of " + draws);
    return count / (double) draws;
  }

  private static boolean holds(Interval interval, double truth) {
    return interval.low() <= truth && truth <= interval.high();
  }

  private static Interval ofMean(List<Sums> subjects) {
    return Bootstrap.interval(Statistic.MEAN, subjects);
  }

  @Test
  void skewedErrorsAreCovered() {
    DoubleSupplier logNormal = () -> Math.exp(random.nextGaussian());

    assertThat(
            share(
                "Log-normal means held",
                1000,
                () -> holds(ofMean(subjects(SUBJECTS, logNormal)), Math.exp(0.5))))
        .isBetween(0.88, 0.98);
  }

  @Test
  void normalErrorsAreCoveredAndNoMore() {
    assertThat(
            share(
                "Normal means held",
                1000,
                () -> holds(ofMean(subjects(SUBJECTS, random::nextGaussian)), 0)))
        .isBetween(0.93, 0.98);
  }

  @Test
  void aCorrelationOverSubjectsIsCovered() {
    BooleanSupplier held =
        () -> {
          List<Sums> subjects =
              Stream.generate(random::nextGaussian)
                  .map(x -> Sums.EMPTY.plus(x, 0.96 * x + 0.28 * random.nextGaussian()))
                  .limit(SUBJECTS)
                  .toList();
          return holds(Bootstrap.interval(Statistic.PEARSON, subjects), 0.96);
        };

    assertThat(share("Correlations held", 150, held)).isGreaterThan(0.89);
  }

  @Test
  void aHandfulOfSubjectsGetStudentsInterval() {
    Interval interval = ofMean(of(1, 2, 6));
    double margin = 4.302653 * Math.sqrt(7.0 / 3);

    assertThat(interval.low()).isCloseTo(3 - margin, within(1e-5));
    assertThat(interval.high()).isCloseTo(3 + margin, within(1e-5));
  }

  @Test
  void aLoneOutlierStretchesOneSideWithinReason() {
    for (double rest : new double[] {0, 0.01}) {
      Interval interval =
          ofMean(
              of(
                  DoubleStream.concat(random.doubles(11).map(u -> rest * u), DoubleStream.of(24))
                      .toArray()));

      assertThat(interval.high() - 2).isGreaterThan(3 * (2 - interval.low()));
      assertThat(interval.high()).isLessThan(24);
    }
  }

  @Test
  void tooFewPointsForTheirStatisticGiveNoInterval() {
    List<Sums> three = List.of(Sums.EMPTY.plus(1, 1), Sums.EMPTY.plus(2, 3), Sums.EMPTY.plus(3, 4));

    assertThat(Bootstrap.interval(Statistic.PEARSON, three)).isNull();
    assertThat(Bootstrap.interval(Statistic.SD, of(1, 2))).isNull();
  }

  /** A model whose every seed is lucky or unlucky on all subjects alike. */
  private record Trained(List<Sums> subjects, StandardError ofSeeds, double mean) {}

  private Trained trained() {
    double[] luck = DoubleStream.generate(() -> 0.5 * random.nextGaussian()).limit(3).toArray();
    double shared = DoubleStream.of(luck).average().orElseThrow();
    List<Sums> subjects = subjects(SUBJECTS, () -> shared + random.nextGaussian());
    return new Trained(
        subjects, StandardError.ofMean(luck), Statistic.MEAN.of(Sums.total(subjects)));
  }

  @Test
  void intervalsAllowForTheLuckOfSeeds() {
    BooleanSupplier held =
        () -> {
          Trained model = trained();
          return holds(model.ofSeeds().widen(ofMean(model.subjects()), model.mean(), SUBJECTS), 0);
        };

    assertThat(share("Means held with three seeds", 400, held)).isBetween(0.92, 0.98);
  }

  @Test
  void theLuckOfSeedsRaisesNoFalseAlarms() {
    int draws = 1000;
    int ignoringSeeds = 0;
    int withSeeds = 0;
    for (int draw = 0; draw < draws; draw++) {
      Trained a = trained();
      Trained b = trained();
      PairedSamples paired = new PairedSamples(Statistic.MEAN, a.subjects(), b.subjects());
      if (paired.twoSidedP() <= Holm.LEVEL) {
        ignoringSeeds++;
        withSeeds += paired.twoSidedP(a.ofSeeds().plus(b.ofSeeds())) <= Holm.LEVEL ? 1 : 0;
      }
    }
    System.out.println(
        "False alarms in "
            + draws
            + ": "
            + withSeeds
            + ", or "
            + ignoringSeeds
            + " ignoring seeds");

    assertThat(ignoringSeeds).isGreaterThan(110);
    assertThat(withSeeds).isBetween(25, 64);
  }

  @Test
  void theDetectableGapIsShownFourTimesInFive() {
    StandardError error = new StandardError(1 / Math.sqrt(SUBJECTS), SUBJECTS - 1);
    double gap = new PowerAnalysis(error, StandardError.NONE, SUBJECTS, 1).detectableGap();
    List<Sums> zero = Collections.nCopies(SUBJECTS, Sums.EMPTY.plus(0, 0));
    BooleanSupplier shown =
        () ->
            new PairedSamples(
                        Statistic.MEAN, subjects(SUBJECTS, () -> gap + random.nextGaussian()), zero)
                    .twoSidedP()
                <= Holm.LEVEL;

    assertThat(share("Detectable gaps shown", 500, shown)).isBetween(0.75, 0.85);
  }

  @Test
  void theSubjectsNeededAreThoseOfAPairedTTest() {
    StandardError error = new StandardError(1 / Math.sqrt(SUBJECTS), SUBJECTS - 1);
    PowerAnalysis power = new PowerAnalysis(error, StandardError.NONE, SUBJECTS, 1);

    // The noncentral t distribution gives 19, 34 and 199, which the search rounds up.
    assertThat(Stream.of(0.7, -0.5, 0.2).map(power::subjectsToShow)).containsExactly(19, 35, 200);
    assertThat(power.subjectsToShow(0)).isNull();
    assertThat(new PowerAnalysis(error, StandardError.NONE, SUBJECTS, 10).subjectsToShow(0.5))
        .isGreaterThan(50);
    assertThat(new PowerAnalysis(error, new StandardError(0.3, 2), SUBJECTS, 1).subjectsToShow(0.5))
        .isNull();
  }
}
