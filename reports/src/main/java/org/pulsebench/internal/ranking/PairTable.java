package org.pulsebench.internal.ranking;

import java.util.List;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.Comparison.Verdict;

/** Compared pairs as tables. */
public final class PairTable {
  private PairTable() {}

  /** A minus B on any metric. The pairs are all planned or all exploratory. */
  public static ReportTable of(Metric metric, List<Comparison> pairs) {
    boolean corrected = !Double.isNaN(pairs.get(0).pHolm());
    return ReportTable.of(
            pairs,
            List.<ReportColumn<Comparison>>of(
                new ReportColumn<>("A", pair -> TableCell.text(pair.a())),
                new ReportColumn<>("B", pair -> TableCell.text(pair.b())),
                new ReportColumn<>(
                    "A \u2212 B", pair -> TableCell.figure(metric, pair.difference(), null)),
                new ReportColumn<>("95 % interval", pair -> interval(metric, pair)),
                corrected
                    ? new ReportColumn<>("p (Holm)", pair -> p(pair.pHolm()))
                    : new ReportColumn<>("p", pair -> p(pair.p())),
                new ReportColumn<>("Verdict", pair -> verdict(pair, "A is better", "B is better")),
                new ReportColumn<>("Could show", pair -> detectableGap(metric, pair)),
                new ReportColumn<>("Subjects needed", PairTable::subjectsNeeded)))
        .trimmed();
  }

  /** Planned pairs on heart-rate MAE, with the lower error first so that no sign need be read. */
  static ReportTable ofHeartRate(List<Comparison> pairs) {
    Metric metric = Metric.HR_MAE_BPM;
    return ReportTable.of(
            pairs.stream()
                .map(pair -> pair.difference() > 0 ? pair : Conclusion.reversed(pair))
                .toList(),
            List.<ReportColumn<Comparison>>of(
                new ReportColumn<>("Lower error", pair -> TableCell.text(pair.b())),
                new ReportColumn<>("Higher error", pair -> TableCell.text(pair.a())),
                new ReportColumn<>(
                    "Gap (bpm)", pair -> TableCell.figure(metric, pair.difference(), null)),
                new ReportColumn<>("95 % interval", pair -> interval(metric, pair)),
                new ReportColumn<>("p (Holm)", pair -> p(pair.pHolm())),
                new ReportColumn<>("Verdict", pair -> verdict(pair, "clear", "clear")),
                new ReportColumn<>("Could show", pair -> detectableGap(metric, pair)),
                new ReportColumn<>("Subjects needed", PairTable::subjectsNeeded)))
        .trimmed();
  }

  /** Explains the last two columns; empty if no pair fills them. */
  public static String outlookLegend(List<Comparison> pairs) {
    return pairs.stream()
            .allMatch(pair -> pair.detectableGap() == null && pair.subjectsNeeded() == null)
        ? ""
        : "\"Could show\" is the true gap that these subjects would show 4 times in 5. \"Subjects needed\" is roughly how many would settle the observed gap, if it is the true one.";
  }

  private static TableCell interval(Metric metric, Comparison pair) {
    return TableCell.number(FigureText.interval(metric, pair.ci95()), pair.difference());
  }

  private static TableCell p(double p) {
    return TableCell.number(FigureText.p(p), p);
  }

  private static TableCell verdict(Comparison pair, String aBetter, String bBetter) {
    return switch (pair.verdict()) {
      case A_BETTER, B_BETTER ->
          TableCell.text(pair.verdict() == Verdict.A_BETTER ? aBetter : bBetter).styled("lead");
      case UNCLEAR -> TableCell.text("could be chance");
      case TOO_FEW_SUBJECTS -> TableCell.text("too few subjects");
      case EXPLORATORY -> TableCell.text("exploratory");
    };
  }

  private static TableCell detectableGap(Metric metric, Comparison pair) {
    return pair.detectableGap() == null
        ? TableCell.number("", null)
        : TableCell.figure(metric, pair.detectableGap(), null);
  }

  private static TableCell subjectsNeeded(Comparison pair) {
    Integer needed = pair.subjectsNeeded();
    if (needed == null) {
      return TableCell.number(pair.detectableGap() == null ? "" : "> 10,000", null);
    }
    return TableCell.number(
        FigureText.whole(needed) + (pair.moreSeedsNeeded() ? ", with more seeds" : ""),
        (double) needed);
  }
}
