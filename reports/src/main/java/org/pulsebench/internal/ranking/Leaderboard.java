package org.pulsebench.internal.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.MetricResult;
import org.pulsebench.results.Published;

/** The ranked table of a run's methods. */
public final class Leaderboard {
  static final List<Metric> LESSER =
      List.of(
          Metric.HR_RMSE_BPM,
          Metric.HR_PEARSON,
          Metric.SDNN_MAE_MS,
          Metric.WAVE_PEARSON,
          Metric.SNR_DB);

  private Leaderboard() {}

  /** With an interval for the ranking metric alone, to fit a terminal or a paper. */
  public static ReportTable compact(StoredRun run) {
    return table(run, false);
  }

  /** With every interval, and all that is known of what ran. */
  public static ReportTable detailed(StoredRun run) {
    return table(run, true);
  }

  /** Where the methods depart from their papers, for which the compact table has no room. */
  public static List<String> departures(StoredRun run) {
    return SetupText.departures(Standing.of(run.results()));
  }

  /** The meaning of the table's columns and marks, and the published sources. */
  public static List<String> legend(StoredRun run) {
    List<String> notes = new ArrayList<>();
    List<Standing> standings = Standing.withControls(run.results());
    notes.add(
        "Ranges are 95 % intervals over subjects"
            + (run.results().seeds().size() > 1 && !run.hasPercentileIntervals()
                ? " and seeds"
                : "")
            + ". Coverage is the share of windows read without a fallback; the others are charged too.");
    if (standings.stream().anyMatch(standing -> SetupText.of(standing).steps() != null)) {
      notes.add("Parameters are a network's weights, and steps its updates in one training.");
    }
    if (!run.results().controls().isEmpty()) {
      notes.add(ControlMarks.NOTE);
    }
    if (SetupText.sweep(run.results()).isPresent()) {
      notes.add("The order of a sweep's variants is " + SetupText.CHOSEN_ON_TEST + ".");
    }
    if (standings.stream()
        .anyMatch(
            standing -> LESSER.stream().anyMatch(metric -> partial(standing.metric(metric))))) {
      notes.add(
          "\u2020 marks a figure that is undefined on some windows, and rests on the others.");
    }
    for (Standing standing : standings) {
      Published published = standing.result().published();
      if (published != null) {
        notes.add(
            "Published for "
                + standing.name()
                + ", and not measured here: "
                + published.metrics().entrySet().stream()
                    .map(figure -> figure.getKey() + " " + FigureText.plain(figure.getValue()))
                    .collect(Collectors.joining(", "))
                + " ("
                + published.source()
                + ").");
      }
    }
    return notes;
  }

  /** A figure, marked if it is undefined for part of the data or does not beat its controls. */
  public static TableCell cell(Standing standing, Metric metric, boolean withInterval) {
    MetricResult result = standing.metric(metric);
    return TableCell.number(
            FigureText.figure(metric, result.value())
                + (partial(result) ? "\u2020" : "")
                + ControlMarks.of(standing, metric),
            result.value())
        .withDetail(withInterval ? FigureText.interval(metric, result.ci95()) : "")
        .styled(
            standing.control()
                ? "control"
                : standing.losesToControl(metric)
                    ? "no-better"
                    : metric == Metric.HR_MAE_BPM ? "lead" : "");
  }

  private static boolean partial(MetricResult result) {
    return result.value() != null && result.definedShare() < 1;
  }

  private static ReportTable table(StoredRun run, boolean detailed) {
    List<ReportColumn<Standing>> columns = new ArrayList<>();
    columns.add(new ReportColumn<>("Rank", standing -> TableCell.whole(standing.rank())));
    columns.add(
        new ReportColumn<>(
            "Method",
            standing ->
                detailed ? SetupText.nameCell(standing) : TableCell.text(standing.label())));
    columns.add(
        new ReportColumn<>(
            FigureText.heading(Metric.HR_MAE_BPM),
            standing -> cell(standing, Metric.HR_MAE_BPM, true)));
    columns.add(new ReportColumn<>("Seed SD", Leaderboard::seedSd));
    LESSER.forEach(
        metric ->
            columns.add(
                new ReportColumn<>(
                    FigureText.heading(metric), standing -> cell(standing, metric, detailed))));
    columns.add(
        new ReportColumn<>(
            "Coverage",
            standing ->
                TableCell.number(
                        FigureText.percent(standing.result().coverage()),
                        standing.result().coverage())
                    .styled(standing.control() ? "control" : "")));
    if (!detailed) {
      columns.add(
          new ReportColumn<>("Input", standing -> TableCell.text(SetupText.of(standing).input())));
    }
    columns.add(
        new ReportColumn<>(
            "Parameters", standing -> TableCell.whole(standing.result().parameters())));
    columns.add(
        new ReportColumn<>("Steps", standing -> TableCell.whole(SetupText.of(standing).steps())));
    columns.add(
        new ReportColumn<>(
            "p50 (ms)", standing -> optional(run.latencyMs(standing, Metric.LATENCY_P50))));
    columns.add(new ReportColumn<>("Published MAE", Leaderboard::published));
    return ReportTable.of(Standing.withControls(run.results()), columns).trimmed();
  }

  private static TableCell seedSd(Standing standing) {
    MetricResult.Spread spread = standing.metric(Metric.HR_MAE_BPM).seeds();
    return spread == null || standing.control()
        ? TableCell.number("", null)
        : TableCell.figure(Metric.HR_MAE_BPM, spread.sd(), null);
  }

  private static TableCell published(Standing standing) {
    Published published = standing.result().published();
    Double error = published == null ? null : published.metrics().get(Metric.HR_MAE_BPM.id());
    return TableCell.number(error == null ? "" : FigureText.plain(error), error)
        .styled("published");
  }

  private static TableCell optional(@Nullable Double value) {
    return TableCell.number(value == null ? "" : FigureText.figure(value), value);
  }
}
