package org.pulsebench.internal.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.Escape;
import org.pulsebench.internal.scoring.Readout;
import org.pulsebench.internal.store.CsvText;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Interval;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.MethodSetup;

/** The leaderboard as a file for a spreadsheet or a paper. */
public enum TableExport {
  CSV("CSV", "csv"),
  MARKDOWN("Markdown", "md"),
  LATEX("LaTeX", "tex");

  private final String label;
  private final String extension;

  TableExport(String label, String extension) {
    this.label = label;
    this.extension = extension;
  }

  public String label() {
    return label;
  }

  public String fileName() {
    return "leaderboard." + extension;
  }

  public String of(StoredRun run) {
    String caption = run.title() + ". " + String.join(" ", Leaderboard.legend(run));
    List<String> departures = Leaderboard.departures(run);
    return switch (this) {
      case CSV -> csv(run);
      case MARKDOWN ->
          Leaderboard.compact(run).markdown()
              + "\nRun "
              + Escape.markdown(caption)
              + "\n"
              + departures.stream()
                  .map(note -> "\n" + Escape.markdown(note) + "\n")
                  .collect(Collectors.joining());
      case LATEX ->
          "\\begin{table*}\n\\centering\\footnotesize\n\\caption{"
              + Escape.latex(caption)
              + "}\n"
              + Leaderboard.compact(run).latex()
              + departures.stream()
                  .map(note -> "\\par\\raggedright " + Escape.latex(note) + "\n")
                  .collect(Collectors.joining())
              + "\\end{table*}\n";
    };
  }

  /** Every metric with its interval, unrounded. */
  private static String csv(StoredRun run) {
    List<String> header =
        new ArrayList<>(
            List.of(
                "method",
                "rank",
                "complete",
                "synthetic",
                "windows",
                "coverage",
                "parameters",
                Metric.LATENCY_P50,
                Metric.LATENCY_P99));
    Metric.ids().forEach(id -> header.addAll(List.of(id, id + "_low", id + "_high")));
    header.addAll(
        List.of(
            "control",
            "no_better_than_control",
            "input",
            "steps",
            "loss",
            "paper",
            "departures",
            "trained_on_test_recordings",
            "chosen_on_test_subjects"));
    Stream.of(Readout.values())
        .forEach(readout -> header.add("hr_mae_" + readout.word().replace('-', '_') + "_bpm"));
    return Stream.concat(
            Stream.of(header),
            Standing.withControls(run.results()).stream().map(standing -> cells(run, standing)))
        .map(cells -> CSVFormat.DEFAULT.format(cells.toArray()) + "\n")
        .collect(Collectors.joining());
  }

  private static List<String> cells(StoredRun run, Standing standing) {
    MethodResult method = standing.result();
    List<String> cells =
        new ArrayList<>(
            List.of(
                CsvText.guard(standing.control() ? standing.label() : standing.name()),
                cell(standing.rank()),
                cell(method.complete() && run.results().complete()),
                cell(run.results().synthetic()),
                cell(method.windows()),
                cell(method.coverage()),
                cell(method.parameters()),
                cell(run.latencyMs(standing, Metric.LATENCY_P50)),
                cell(run.latencyMs(standing, Metric.LATENCY_P99))));
    for (Metric metric : Metric.values()) {
      Interval interval = standing.metric(metric).ci95();
      cells.add(cell(standing.metric(metric).value()));
      cells.addAll(
          interval == null
              ? List.of("", "")
              : List.of(cell(interval.low()), cell(interval.high())));
    }
    cells.addAll(qualifications(standing));
    Stream.of(Readout.values())
        .forEach(readout -> cells.add(cell(method.byReadout().get(readout.word()))));
    return cells;
  }

  private static List<String> qualifications(Standing standing) {
    MethodSetup setup = SetupText.of(standing);
    return Stream.of(
            cell(standing.control()),
            Stream.of(Metric.values())
                .filter(standing::losesToControl)
                .map(Metric::id)
                .collect(Collectors.joining(" ")),
            setup.input(),
            cell(setup.steps()),
            SetupText.loss(setup),
            cell(setup.paper()),
            SetupText.joined(setup.departures()),
            cell(standing.result().trainedOn().size()),
            cell(setup.sweepOf() != null))
        .map(CsvText::guard)
        .toList();
  }

  private static String cell(@Nullable Object value) {
    return Objects.toString(value, "");
  }
}
