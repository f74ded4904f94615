package org.pulsebench.internal.gate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsebench.internal.gate.RegressionRule.CheckedFigure;
import org.pulsebench.internal.gate.RegressionRule.Ruling;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.statistics.Holm;
import org.pulsebench.internal.statistics.PairedSamples;

/** Fails only a change that a paired test over subjects finds clear. */
final class SubjectTestRule implements RegressionRule {
  private record SubjectChange(CheckedFigure figure, PairedSamples paired) {
    /** The p-value for "it got worse". */
    double p() {
      return (paired.difference() > 0) != figure.metric().higherIsBetter() ? paired.oneSidedP() : 1;
    }
  }

  /** The figures that changed at all are one family for Holm's correction. */
  @Override
  public Map<CheckedFigure, Ruling> judge(RunPair runs, List<CheckedFigure> figures) {
    Map<CheckedFigure, Ruling> findings = new HashMap<>();
    figures.forEach(figure -> findings.put(figure, new Ruling(true, "no subject changed")));
    List<SubjectChange> family =
        figures.stream()
            .map(figure -> new SubjectChange(figure, runs.paired(figure.method(), figure.metric())))
            .filter(change -> Math.abs(change.paired().difference()) > 0)
            .toList();
    double[] adjusted = Holm.adjust(family.stream().mapToDouble(SubjectChange::p).toArray());
    for (int i = 0; i < adjusted.length; i++) {
      findings.put(family.get(i).figure(), finding(family.get(i), adjusted[i], family.size()));
    }
    return findings;
  }

  private static Ruling finding(SubjectChange change, double pHolm, int tests) {
    PairedSamples paired = change.paired();
    if (Holm.canReject(paired.smallestOneSidedP(), tests)) {
      boolean clear = pHolm <= Holm.LEVEL;
      return new Ruling(
          !clear,
          (clear ? "clearly worse" : "past the limit, but could be chance")
              + " ("
              + FigureText.pEquals(pHolm)
              + ")");
    }
    // Otherwise a small run could never fail, however broken the method.
    boolean unanimous = change.p() <= paired.smallestOneSidedP();
    return new Ruling(
        !unanimous,
        (unanimous ? "worse on every subject" : "past the limit")
            + "; too few subjects ("
            + paired.subjects()
            + ") to rule out chance");
  }
}
