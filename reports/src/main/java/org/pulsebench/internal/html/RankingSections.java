package org.pulsebench.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.markup.Cell;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.Numbers;
import org.pulsebench.internal.markup.Table;
import org.pulsebench.internal.markup.Table.Column;
import org.pulsebench.internal.plots.RankingPlots;
import org.pulsebench.internal.plots.Theme;
import org.pulsebench.internal.ranking.Conclusion;
import org.pulsebench.internal.ranking.Leaderboard;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.ranking.TableExport;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.Latency;

/** The leaderboard, the gate, the pairwise differences and latency. */
final class RankingSections {
  private static final int MOST_PLOTTED_PAIRS = 45;

  private final StoredRun run;
  private final Theme theme;
  private final RankingPlots plots;

  RankingSections(StoredRun run, Theme theme) {
    this.run = run;
    this.theme = theme;
    plots = new RankingPlots(theme);
  }

  Section leaderboard() {
    Element downloads =
        Element.of("p", "Save the table as ")
            .styled("note downloads")
            .add(Stream.of(TableExport.values()).map(this::download).toList());
    return new Section(
        "leaderboard",
        "Leaderboard",
        List.of(
            Leaderboard.detailed(run).html(),
            Element.of("div").add(Leaderboard.notes(run).stream().map(Blocks::note).toList()),
            downloads,
            Blocks.figures(List.of(plots.intervals(Metric.HR_MAE_BPM), plots.subjects())),
            Blocks.folded(
                "Every metric",
                allMetrics().html(),
                Blocks.note(
                    "\u2020 marks a figure that is undefined on some windows or recordings. n/a is undefined on all."))));
  }

  Section gate(Gate gate) {
    return new Section(
        "gate",
        "Gate",
        run.results().gate().isEmpty()
            ? List.of()
            : List.of(Element.of("p", gate.outcome()), gate.table().html()));
  }

  Section differences() {
    List<Element> content = new ArrayList<>();
    for (Metric metric : Metric.COMPARED) {
      List<Comparison> pairs = pairs(metric);
      if (pairs.isEmpty()) {
        continue;
      }
      Element both =
          Element.of("div")
              .styled("beside")
              .add(
                  Blocks.table(differences(metric, pairs)),
                  Blocks.figures(
                      List.of(
                          plots.differences(
                              metric,
                              pairs.subList(0, Math.min(pairs.size(), MOST_PLOTTED_PAIRS))))));
      Element fold = Blocks.folded(Numbers.heading(metric), both);
      content.add(metric == Metric.HR_MAE_BPM ? fold.with("open", "") : fold);
    }
    if (!content.isEmpty()) {
      content.add(
          0,
          Blocks.note(
              "Each pair is compared on the same subjects. The p-value is from a permutation test over subjects, with Holm's "
                  + "correction for all the pairs of one metric. The intervals are not corrected, so one can exclude zero while the difference could still be chance."));
    }
    return new Section("differences", "Differences", content);
  }

  Section latency() {
    Latency latency = run.latency();
    if (latency == null) {
      return new Section("latency", "Latency", List.of());
    }
    Table times =
        Table.of(
            latency.methods().entrySet(),
            List.<Column<Map.Entry<String, Latency.Timing>>>of(
                new Column<>("Method", entry -> Cell.text(entry.getKey())),
                new Column<>(
                    "p50 (ms)",
                    entry -> time(entry.getValue().p50Ms(), entry.getValue().p50NoiseMs())),
                new Column<>(
                    "p99 (ms)",
                    entry -> time(entry.getValue().p99Ms(), entry.getValue().p99NoiseMs()))));
    String conditions =
        Stream.of(latency.hardware(), latency.conditions())
            .flatMap(map -> new TreeMap<>(map).entrySet().stream())
            .map(entry -> entry.getKey() + " " + entry.getValue())
            .collect(Collectors.joining("; "));
    return new Section(
        "latency",
        "Latency",
        List.of(
            Blocks.note(
                "The time from one window's traces to its heart rate. Measured with: "
                    + conditions
                    + "."),
            Element.of("div")
                .styled("beside")
                .add(times.html(), Blocks.figures(List.of(plots.tradeOff(latency))))));
  }

  private static Cell time(double ms, double noiseMs) {
    return Cell.number(Numbers.figure(ms), ms).withDetail("\u00b1 " + Numbers.figure(noiseMs));
  }

  private Element download(TableExport export) {
    return Element.of("a", export.label())
        .with("download", export.fileName())
        .with(
            "href",
            "data:application/octet-stream;base64,"
                + Base64.getEncoder().encodeToString(export.of(run).getBytes(UTF_8)));
  }

  private Table allMetrics() {
    List<String> header =
        Stream.concat(Stream.of("Metric"), theme.standings().stream().map(Standing::label))
            .toList();
    List<List<Cell>> rows = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      rows.add(
          row(
              Cell.text(metric.id()).withDetail(metric.description()),
              method -> Leaderboard.cell(method, metric, true)));
    }
    rows.add(
        row(
            Cell.text("lag_seconds")
                .withDetail(
                    "Median over recordings of how far the reference is behind the estimate"),
            method ->
                Cell.number(
                    Numbers.figure(method.result().lagSeconds()), method.result().lagSeconds())));
    return new Table(header, rows);
  }

  private List<Cell> row(Cell first, Function<Standing, Cell> cell) {
    return Stream.concat(Stream.of(first), theme.standings().stream().map(cell)).toList();
  }

  /** In the leaderboard's order, each with its higher-ranked method first. */
  private List<Comparison> pairs(Metric metric) {
    List<String> order = theme.standings().stream().map(Standing::name).toList();
    return run.results().comparisons().stream()
        .filter(pair -> pair.metric().equals(metric.id()))
        .map(
            pair ->
                order.indexOf(pair.a()) < order.indexOf(pair.b())
                    ? pair
                    : Conclusion.reversed(pair))
        .sorted(
            Comparator.<Comparison>comparingInt(pair -> order.indexOf(pair.a()))
                .thenComparingInt(pair -> order.indexOf(pair.b())))
        .toList();
  }

  private static Table differences(Metric metric, List<Comparison> pairs) {
    return Table.of(
        pairs,
        List.<Column<Comparison>>of(
            new Column<>("A", pair -> Cell.text(pair.a())),
            new Column<>("B", pair -> Cell.text(pair.b())),
            new Column<>("A \u2212 B", pair -> Cell.figure(metric, pair.difference(), null)),
            new Column<>(
                "95 % interval",
                pair -> Cell.number(Numbers.interval(metric, pair.ci95()), pair.difference())),
            new Column<>("p (Holm)", pair -> Cell.number(Numbers.p(pair.pHolm()), pair.pHolm())),
            new Column<>(
                "Verdict",
                pair ->
                    switch (pair.verdict()) {
                      case A_BETTER -> Cell.text("A is better").styled("lead");
                      case B_BETTER -> Cell.text("B is better").styled("lead");
                      case UNCLEAR -> Cell.text("could be chance");
                      case TOO_FEW_SUBJECTS -> Cell.text("too few subjects");
                    })));
  }
}
