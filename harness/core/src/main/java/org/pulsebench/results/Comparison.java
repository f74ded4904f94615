package org.pulsebench.results;

import org.jspecify.annotations.Nullable;

/**
 * Two methods on the subjects for which both define a metric.
 *
 * @param difference {@code a} minus {@code b}
 * @param p of a two-sided permutation test over subjects
 * @param pHolm corrected for all the pairs compared on this metric
 */
public record Comparison(
    String a,
    String b,
    String metric,
    double difference,
    @Nullable Interval ci95,
    int subjects,
    double p,
    double pHolm,
    Verdict verdict) {

  /** What the corrected p-value says at the 5 % level. */
  public enum Verdict {
    A_BETTER,
    B_BETTER,
    UNCLEAR,
    /** No outcome could have been significant with so few subjects. */
    TOO_FEW_SUBJECTS
  }
}
