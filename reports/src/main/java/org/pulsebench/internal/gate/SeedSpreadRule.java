package org.pulsebench.internal.gate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.pulsebench.internal.gate.RegressionRule.CheckedFigure;
import org.pulsebench.internal.gate.RegressionRule.Ruling;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.statistics.Holm;
import org.pulsebench.results.MetricResult;

/**
 * Fails every change that the seeds' own spread does not explain. Both runs scored the same
 * windows, so the seeds are the only source of chance.
 */
final class SeedSpreadRule implements RegressionRule {
  /** One run's figure over its seeds. The standard deviation is 0 if they all agree. */
  record Seeds(int count, double value, double sd) {
    static Seeds of(StoredRun run, CheckedFigure figure) {
      MetricResult result = requireNonNull(RunPair.result(run, figure.method(), figure.metric()));
      MetricResult.Spread spread = result.seeds();
      double value = requireNonNull(result.value());
      return spread == null
          ? new Seeds(1, value, 0)
          : new Seeds(
              run.results().seeds().size(), value, spread.min() < spread.max() ? spread.sd() : 0);
    }
  }

  private record SeedChange(CheckedFigure figure, Seeds before, Seeds after) {
    boolean seeded() {
      return before.sd() > 0 || after.sd() > 0;
    }

    double p() {
      return SeedSpreadRule.p(before, after, figure.metric().higherIsBetter());
    }
  }

  /** The figures that vary with the seed are one family for Holm's correction. */
  @Override
  public Map<CheckedFigure, Ruling> judge(RunPair runs, List<CheckedFigure> figures) {
    List<SeedChange> changes =
        figures.stream()
            .map(
                figure ->
                    new SeedChange(
                        figure,
                        Seeds.of(runs.baseline(), figure),
                        Seeds.of(runs.current(), figure)))
            .toList();
    Map<CheckedFigure, Ruling> findings = new HashMap<>();
    changes.forEach(change -> findings.put(change.figure(), new Ruling(false, "past the limit")));
    List<SeedChange> family = changes.stream().filter(SeedChange::seeded).toList();
    double[] adjusted = Holm.adjust(family.stream().mapToDouble(SeedChange::p).toArray());
    for (int i = 0; i < adjusted.length; i++) {
      boolean explained = adjusted[i] > Holm.LEVEL;
      findings.put(
          family.get(i).figure(),
          new Ruling(
              explained,
              (explained ? "past the limit, but within" : "past the limit, and beyond")
                  + " the seeds' spread ("
                  + FigureText.pEquals(adjusted[i])
                  + ")"));
    }
    return findings;
  }

  /**
   * The chance that other seeds alone make a figure this much worse.
   *
   * <p>Student's test pools both runs' spreads, so a new run in which one seed broke would excuse
   * itself by its own spread. A second test therefore takes the baseline's spread alone, and the
   * smaller p-value is doubled to pay for the second look.
   */
  static double p(Seeds before, Seeds after, boolean higherIsBetter) {
    double worse = (higherIsBetter ? -1 : 1) * (after.value() - before.value());
    double scaled = worse / Math.sqrt(1.0 / before.count() + 1.0 / after.count());
    int degrees = before.count() + after.count() - 2;
    double pooled = tail(scaled, Math.sqrt((scatter(before) + scatter(after)) / degrees), degrees);
    return before.count() == 1 || after.count() == 1
        ? pooled
        : Math.min(1, 2 * Math.min(pooled, tail(scaled, before.sd(), before.count() - 1)));
  }

  private static double scatter(Seeds seeds) {
    return (seeds.count() - 1) * seeds.sd() * seeds.sd();
  }

  private static double tail(double change, double sd, int degrees) {
    if (!(sd > 0)) {
      return change > 0 ? 0 : 1;
    }
    return new TDistribution(degrees).cumulativeProbability(-change / sd);
  }
}
