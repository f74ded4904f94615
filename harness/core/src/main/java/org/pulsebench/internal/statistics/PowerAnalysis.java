package org.pulsebench.internal.statistics;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a paired comparison can show 4 times in 5, by the usual approximation for a t test, at the
 * strictest level of Holm's correction.
 *
 * @param ofSubjects the difference's standard error over the subjects that were tested
 * @param ofSeeds that over seeds, which more subjects are taken not to reduce
 * @param tests how many comparisons the correction covers
 */
public record PowerAnalysis(
    StandardError ofSubjects, StandardError ofSeeds, int subjects, int tests) {
  private static final double POWER = 0.8;
  private static final int MOST_SUBJECTS = 10_000;

  public PowerAnalysis withEndlessSeeds() {
    return new PowerAnalysis(ofSubjects, StandardError.NONE, subjects, tests);
  }

  /** The smallest true difference that these subjects would show. */
  public double detectableGap() {
    return gap(subjects);
  }

  /**
   * How many subjects in all would show a true difference of this size; null if 10,000 would not.
   */
  public @Nullable Integer subjectsToShow(double difference) {
    return IntStream.iterate(subjects + 1, count -> count <= MOST_SUBJECTS, PowerAnalysis::next)
        .filter(count -> Holm.canReject(2 * PairedSamples.smallestOneSidedP(count), tests))
        .filter(count -> gap(count) < Math.abs(difference))
        .boxed()
        .findFirst()
        .orElse(null);
  }

  /** Ever coarser, since a rough figure should look rough. */
  private static int next(int count) {
    int step = count < 30 ? 1 : count < 100 ? 5 : count < 300 ? 10 : count < 1000 ? 50 : 500;
    return (count / step + 1) * step;
  }

  private double gap(int count) {
    StandardError both =
        new StandardError(ofSubjects.size() * Math.sqrt(subjects / (double) count), count - 1)
            .plus(ofSeeds);
    return both.size()
        * (Student.quantile(1 - Holm.LEVEL / 2 / tests, both.freedom())
            + Student.quantile(POWER, both.freedom()));
  }
}
