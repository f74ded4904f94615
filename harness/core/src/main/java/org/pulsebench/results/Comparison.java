package org.pulsebench.results;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.binding.AddedComponent;
import org.pulsebench.internal.binding.NanAsNull;

/**
 * Two methods on the subjects for which both define a metric.
 *
 * @param difference {@code a} minus {@code b}
 * @param p of a two-sided permutation test over subjects, raised by the seeds' spread
 * @param pHolm corrected for all the planned pairs on this metric; NaN, stored as null, for an
 *     exploratory pair
 * @param detectableGap for an unclear pair, the true difference that these subjects would show 4
 *     times in 5
 * @param subjectsNeeded for a pair that is unclear or has too few, roughly how many subjects would
 *     show the observed difference 4 times in 5; null if 10,000 would not
 * @param moreSeedsNeeded whether that count holds only with more seeds, since the spread of these
 *     alone would hide the difference
 */
public record Comparison(
    String a,
    String b,
    String metric,
    double difference,
    @Nullable Interval ci95,
    int subjects,
    double p,
    @AddedComponent @JsonSerialize(using = NanAsNull.class) double pHolm,
    Verdict verdict,
    @Nullable Double detectableGap,
    @Nullable Integer subjectsNeeded,
    @AddedComponent boolean moreSeedsNeeded) {

  /** With nothing said of what more subjects could show. */
  public Comparison(
      String a,
      String b,
      String metric,
      double difference,
      @Nullable Interval ci95,
      int subjects,
      double p,
      double pHolm,
      Verdict verdict) {
    this(a, b, metric, difference, ci95, subjects, p, pHolm, verdict, null, null, false);
  }

  /** What the corrected p-value says at the 5 % level. */
  public enum Verdict {
    A_BETTER,
    B_BETTER,
    UNCLEAR,
    /** No outcome could have been significant with so few subjects. */
    TOO_FEW_SUBJECTS,
    /** The run planned other comparisons, so this one is shown and not judged. */
    EXPLORATORY
  }
}
