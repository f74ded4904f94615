package org.pulsebench.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pulsebench.internal.markup.Cell;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.Numbers;
import org.pulsebench.internal.markup.Table;
import org.pulsebench.internal.markup.Table.Column;
import org.pulsebench.internal.plots.RankingPlots;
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

  Section section() {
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
    return new Section("differences", "Differences", content);
  }

  private List<Element> notes() {
    List<Element> notes = new ArrayList<>();
    notes.add(
        Blocks.note(
            "Each pair is compared on the same subjects. The p-value is from a permutation test over"
                + " subjects, with Holm's correction for "
                + (results.planned().isEmpty() ? "all the" : "the planned")
                + " pairs of one metric. The intervals are not corrected, so one can exclude zero"
                + " while the difference could still be chance."));
    if (results.comparisons().stream()
        .anyMatch(pair -> pair.detectableGap() != null || pair.subjectsNeeded() != null)) {
      notes.add(
          Blocks.note(
              "\u201cCould show\u201d is the true gap that these subjects would show 4 times in 5."
                  + " \u201cSubjects needed\u201d is roughly how many would show the observed gap as"
                  + " often, if it is the true one."));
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
    Element fold = Blocks.folded(Numbers.heading(metric));
    if (!planned.isEmpty()) {
      fold.add(tableAndPlot(metric, planned));
    }
    if (!others.isEmpty()) {
      fold.add(
          Blocks.folded(
              Numbers.count(others.size(), "exploratory pair"),
              Blocks.note(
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
            Blocks.table(table(metric, pairs)),
            Blocks.figures(List.of(plots.differences(metric, plotted))));
  }

  private static Table table(Metric metric, List<Comparison> pairs) {
    boolean corrected = !Double.isNaN(pairs.get(0).pHolm());
    return Table.of(
            pairs,
            List.<Column<Comparison>>of(
                new Column<>("A", pair -> Cell.text(pair.a())),
                new Column<>("B", pair -> Cell.text(pair.b())),
                new Column<>("A \u2212 B", pair -> Cell.figure(metric, pair.difference(), null)),
                new Column<>(
                    "95 % interval",
                    pair -> Cell.number(Numbers.interval(metric, pair.ci95()), pair.difference())),
                corrected
                    ? new Column<>(
                        "p (Holm)", pair -> Cell.number(Numbers.p(pair.pHolm()), pair.pHolm()))
                    : new Column<>("p", pair -> Cell.number(Numbers.p(pair.p()), pair.p())),
                new Column<>("Verdict", DifferenceSection::verdict),
                new Column<>(
                    "Could show",
                    pair ->
                        pair.detectableGap() == null
                            ? Cell.number("", null)
                            : Cell.figure(metric, pair.detectableGap(), null)),
                new Column<>(
                    "Subjects needed",
                    pair ->
                        pair.subjectsNeeded() == null && pair.detectableGap() != null
                            ? Cell.number("> 10,000", null)
                            : Cell.whole(pair.subjectsNeeded()))))
        .trimmed();
  }

  private static Cell verdict(Comparison pair) {
    return switch (pair.verdict()) {
      case A_BETTER -> Cell.text("A is better").styled("lead");
      case B_BETTER -> Cell.text("B is better").styled("lead");
      case UNCLEAR -> Cell.text("could be chance");
      case TOO_FEW_SUBJECTS -> Cell.text("too few subjects");
      case EXPLORATORY -> Cell.text("exploratory");
    };
  }
}
