package org.pulsebench.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.markup.StageTable;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.internal.plots.RankingPlots;
import org.pulsebench.internal.plots.StagePlot;
import org.pulsebench.internal.plots.Theme;
import org.pulsebench.internal.ranking.Leaderboard;
import org.pulsebench.internal.ranking.ReadoutRanking;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.ranking.TableExport;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Latency;

/** The leaderboard, the gate, the readouts, the pairwise differences and latency. */
final class RankingSections {
  private final StoredRun run;
  private final List<Standing> rows;
  private final RankingPlots plots;

  RankingSections(StoredRun run, Theme theme) {
    this.run = run;
    rows = Standing.withControls(run.results());
    plots = new RankingPlots(theme);
  }

  ReportSection leaderboard() {
    Element downloads =
        Element.of("p", "Save the table as ")
            .styled("note downloads")
            .add(Stream.of(TableExport.values()).map(this::download).toList());
    return new ReportSection(
        "leaderboard",
        "Leaderboard",
        List.of(
            Leaderboard.detailed(run).html(),
            Element.of("div")
                .add(Leaderboard.legend(run).stream().map(SectionParts::note).toList()),
            downloads,
            SectionParts.figures(
                List.of(
                    plots.intervals(Metric.HR_MAE_BPM),
                    plots.subjects(),
                    plots.intervals(Metric.SDNN_MAE_MS),
                    plots.intervals(Metric.WAVE_PEARSON))),
            SectionParts.folded(
                "Every metric",
                allMetrics().html(),
                SectionParts.note(
                    "\u2020 marks a figure that is undefined on some windows or recordings. n/a is undefined on all."))));
  }

  ReportSection gate(Gate gate) {
    return new ReportSection(
        "gate",
        "Gate",
        run.results().gate().isEmpty()
            ? List.of()
            : List.of(Element.of("p", gate.outcome()), gate.table().html()));
  }

  ReportSection differences() {
    return new DifferenceSection(run.results(), plots).section();
  }

  ReportSection readouts() {
    ReadoutRanking readouts = new ReadoutRanking(run.results());
    String finding =
        readouts
            .disagreement()
            .orElse(
                Standing.ranked(run.results()).size() > 1
                    ? "One method leads under every readout."
                    : "");
    return new ReportSection(
        "readouts",
        "Readouts",
        !readouts.known()
            ? List.of()
            : List.of(
                SectionParts.note(
                    "HR MAE in bpm when the same waveforms, and the reference, are read in each of four ways. All other figures use "
                        + run.results()
                            .protocol()
                            .settings()
                            .getOrDefault("heart_rate.readout", "the protocol's readout")
                        + ". "
                        + finding),
                readouts.table().html()));
  }

  ReportSection latency() {
    Latency latency = run.latency();
    if (latency == null) {
      return new ReportSection("latency", "Latency", List.of());
    }
    ReportTable times =
        ReportTable.of(
            latency.methods().entrySet(),
            List.<ReportColumn<Map.Entry<String, Latency.Timing>>>of(
                new ReportColumn<>("Method", entry -> TableCell.text(entry.getKey())),
                new ReportColumn<>(
                    "p50 (ms)",
                    entry -> time(entry.getValue().p50Ms(), entry.getValue().p50NoiseMs())),
                new ReportColumn<>(
                    "p99 (ms)",
                    entry -> time(entry.getValue().p99Ms(), entry.getValue().p99NoiseMs()))));
    String conditions =
        Stream.of(latency.hardware(), latency.conditions())
            .flatMap(map -> new TreeMap<>(map).entrySet().stream())
            .map(entry -> entry.getKey() + " " + entry.getValue())
            .collect(Collectors.joining("; "));
    return new ReportSection(
        "latency",
        "Latency",
        List.of(
            SectionParts.note(
                "The time from one window's traces to its heart rate. Measured with: "
                    + conditions
                    + "."),
            Element.of("div")
                .styled("beside")
                .add(times.html(), SectionParts.figures(List.of(plots.tradeOff(latency)))),
            stages(StageTable.of(latency.methods()))));
  }

  private static Element stages(StageTable stages) {
    return stages.methods().isEmpty()
        ? Element.of("div")
        : Element.of("div")
            .add(
                SectionParts.figures(List.of(StagePlot.of(stages.methods()))),
                stages.table().html());
  }

  private static TableCell time(double ms, double noiseMs) {
    return TableCell.number(FigureText.figure(ms), ms)
        .withDetail("\u00b1 " + FigureText.figure(noiseMs));
  }

  private Element download(TableExport export) {
    return Element.of("a", export.label())
        .with("download", export.fileName())
        .with(
            "href",
            "data:application/octet-stream;base64,"
                + Base64.getEncoder().encodeToString(export.of(run).getBytes(UTF_8)));
  }

  private ReportTable allMetrics() {
    List<String> header =
        Stream.concat(Stream.of("Metric"), rows.stream().map(Standing::label)).toList();
    List<List<TableCell>> lines = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      lines.add(
          row(
              TableCell.text(metric.id()).withDetail(metric.description()),
              method -> Leaderboard.cell(method, metric, true)));
    }
    lines.add(
        row(
            TableCell.text("lag_seconds")
                .withDetail(
                    "Median over recordings of how far the reference is behind the estimate"),
            method ->
                TableCell.number(
                    FigureText.figure(method.result().lagSeconds()),
                    method.result().lagSeconds())));
    return new ReportTable(header, lines);
  }

  private List<TableCell> row(TableCell first, Function<Standing, TableCell> cell) {
    return Stream.concat(Stream.of(first), rows.stream().map(cell)).toList();
  }
}
