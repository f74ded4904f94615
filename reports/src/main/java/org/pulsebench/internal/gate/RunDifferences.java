package org.pulsebench.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.gate.RegressionRule.CheckedFigure;
import org.pulsebench.internal.gate.SeedSpreadRule.Seeds;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.statistics.Holm;
import org.pulsebench.internal.statistics.PairedSamples;
import org.pulsebench.internal.statistics.StandardError;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Interval;

/** Shows how two runs differ, without judging. */
public final class RunDifferences {
  private static final List<String> HEADER =
      List.of("Method", "Metric", "Baseline", "Current", "Change", "95 % interval", "p");

  private final RunPair runs;

  public RunDifferences(RunPair runs) {
    this.runs = runs;
  }

  /** The metrics, coverage and any latency of each method that both runs have. */
  public ReportTable table(List<Metric> metrics) {
    List<List<TableCell>> rows = new ArrayList<>();
    for (String method : methods(runs.baseline())) {
      if (!methods(runs.current()).contains(method)) {
        continue;
      }
      metrics.forEach(metric -> rows.add(tested(method, metric)));
      rows.add(row(method, Metric.COVERAGE, "", ""));
      if (runs.hardwareDifferences().isEmpty()
          && (runs.baseline().timing(method) != null || runs.current().timing(method) != null)) {
        rows.add(row(method, Metric.LATENCY_P50, "", ""));
        rows.add(row(method, Metric.LATENCY_P99, "", ""));
      }
    }
    return new ReportTable(HEADER, rows);
  }

  /** What the table leaves out. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(runs.notes());
    onlyIn(runs.baseline(), runs.current())
        .forEach(method -> notes.add("Only in the baseline: " + method));
    onlyIn(runs.current(), runs.baseline())
        .forEach(method -> notes.add("Only in the current run: " + method));
    if (!runs.hardwareDifferences().isEmpty()) {
      notes.add(
          "Latency is left out, as it comes from other hardware: "
              + String.join("; ", runs.hardwareDifferences()));
    }
    notes.add(
        "Intervals and two-sided p-values are paired by subject, include any spread between seeds, and are not corrected for the number of rows.");
    return notes;
  }

  private List<TableCell> tested(String method, Metric metric) {
    PairedSamples paired = runs.paired(method, metric);
    if (!Double.isFinite(paired.difference())) {
      return row(method, metric.id(), "", "");
    }
    StandardError ofSeeds =
        seedError(runs.baseline(), method, metric).plus(seedError(runs.current(), method, metric));
    Interval interval = paired.interval();
    if (interval != null) {
      Interval widened = ofSeeds.widen(interval, paired.difference(), paired.subjects());
      interval = metric.range().ofDifference().clip(widened);
    }
    return row(
        method,
        metric.id(),
        interval == null
            ? ""
            : FigureText.figure(interval.low()) + " to " + FigureText.figure(interval.high()),
        Holm.canReject(2 * paired.smallestOneSidedP(), 1)
            ? FigureText.p(paired.twoSidedP(ofSeeds))
            : "too few subjects");
  }

  private static StandardError seedError(StoredRun run, String method, Metric metric) {
    if (run.value(method, metric.id()) == null) {
      return StandardError.NONE;
    }
    Seeds seeds = Seeds.of(run, new CheckedFigure(method, metric));
    return seeds.sd() > 0
        ? new StandardError(seeds.sd() / Math.sqrt(seeds.count()), seeds.count() - 1)
        : StandardError.NONE;
  }

  private List<TableCell> row(String method, String id, String interval, String p) {
    Double before = runs.baseline().value(method, id);
    Double after = runs.current().value(method, id);
    return List.of(
        TableCell.text(method),
        TableCell.text(id),
        figure(before),
        figure(after),
        figure(before == null || after == null ? null : after - before),
        TableCell.number(interval, null),
        TableCell.number(p, null));
  }

  private static TableCell figure(@Nullable Double value) {
    return TableCell.number(FigureText.figure(value), value);
  }

  private static Stream<String> onlyIn(StoredRun run, StoredRun other) {
    return methods(run).stream().filter(method -> !methods(other).contains(method));
  }

  private static Set<String> methods(StoredRun run) {
    return run.results().methods().keySet();
  }
}
