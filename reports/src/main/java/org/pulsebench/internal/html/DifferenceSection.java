package org.pulsebench.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.plots.RankingPlots;
import org.pulsebench.internal.ranking.PairTable;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.Results;

/** The pairs of methods on each compared metric: the planned ones, then the exploratory. */
final class DifferenceSection {
  private static final int MOST_PLOTTED_PAIRS = 45;

  private final Results results;
  private final RankingPlots plots;

  DifferenceSection(Results results, RankingPlots plots) {
    this.results = results;
    this.plots = plots;
  }

  ReportSection section() {
    List<Element> content = new ArrayList<>();
    if (!results.comparisons().isEmpty()) {
      content.addAll(notes());
    }
    for (Metric metric : Metric.COMPARED) {
      List<Comparison> pairs = Standing.pairs(results, metric);
      if (!pairs.isEmpty()) {
        content.add(fold(metric, pairs));
      }
    }
    return new ReportSection("differences", "Differences", content);
  }

  private List<Element> notes() {
    List<Element> notes = new ArrayList<>();
    notes.add(
        SectionParts.note(
            "Each pair is compared on the same subjects. The p-value is from a permutation test over"
                + " subjects, with Holm's correction for "
                + (results.planned().isEmpty() ? "all the" : "the planned")
                + " pairs of one metric. The intervals are not corrected, so one can exclude zero"
                + " while the difference could still be chance."));
    String outlook = PairTable.outlookLegend(results.comparisons());
    if (!outlook.isEmpty()) {
      notes.add(SectionParts.note(outlook));
    }
    return notes;
  }

  private Element fold(Metric metric, List<Comparison> pairs) {
    Map<Boolean, List<Comparison>> exploratory =
        pairs.stream()
            .collect(
                Collectors.partitioningBy(
                    pair -> pair.verdict() == Comparison.Verdict.EXPLORATORY));
    List<Comparison> planned = exploratory.getOrDefault(false, List.of());
    List<Comparison> others = exploratory.getOrDefault(true, List.of());
    Element fold = SectionParts.folded(FigureText.heading(metric));
    if (!planned.isEmpty()) {
      fold.add(tableAndPlot(metric, planned));
    }
    if (!others.isEmpty()) {
      fold.add(
          SectionParts.folded(
              FigureText.count(others.size(), "exploratory pair"),
              SectionParts.note(
                  "These were not planned. Their p-values are not corrected, and suggest what to"
                      + " plan for other subjects."),
              tableAndPlot(metric, others)));
    }
    return metric == Metric.HR_MAE_BPM ? fold.with("open", "") : fold;
  }

  private Element tableAndPlot(Metric metric, List<Comparison> pairs) {
    List<Comparison> plotted = pairs.subList(0, Math.min(pairs.size(), MOST_PLOTTED_PAIRS));
    return Element.of("div")
        .styled("beside")
        .add(
            SectionParts.table(PairTable.of(metric, pairs)),
            SectionParts.figures(List.of(plots.differences(metric, plotted))));
  }
}
