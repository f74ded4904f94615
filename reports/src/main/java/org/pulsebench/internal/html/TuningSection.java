package org.pulsebench.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.internal.plots.Theme;
import org.pulsebench.internal.plots.TuningPlots;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.TuningFold;
import org.pulsebench.results.TuningTrial;

/** Which settings were tried on validation subjects, and which were chosen. */
final class TuningSection {
  private TuningSection() {}

  private record TrialRow(String method, TuningFold fold, TuningTrial trial) {
    boolean chosen() {
      TuningTrial chosen = fold.chosen();
      return chosen != null && chosen.trial() == trial.trial();
    }
  }

  static ReportSection of(Theme theme) {
    List<Standing> tuned =
        theme.standings().stream().filter(method -> !method.result().tuning().isEmpty()).toList();
    List<TrialRow> rows = new ArrayList<>();
    for (Standing method : tuned) {
      for (TuningFold fold : method.result().tuning()) {
        fold.trials().forEach(trial -> rows.add(new TrialRow(method.name(), fold, trial)));
      }
    }
    Metric metric = rows.isEmpty() ? null : Metric.byId(rows.get(0).fold().metric()).orElse(null);
    if (metric == null) {
      return new ReportSection("tuning", "Tuning", List.of());
    }
    return new ReportSection(
        "tuning",
        "Tuning",
        List.of(
            SectionParts.note(
                "The best score on validation subjects after each trial, with a line for each fold."
                    + " The first trial is the method as written, and a ring marks the one chosen."
                    + " A line that still improves at its end asks for more trials."),
            SectionParts.figures(TuningPlots.of(theme, tuned, metric)),
            Element.of("h3", "Chosen settings"),
            SectionParts.table(table(rows.stream().filter(TrialRow::chosen).toList(), metric))
                .styled("tall"),
            SectionParts.folded("Every trial", SectionParts.table(table(rows, metric)))));
  }

  private static ReportTable table(List<TrialRow> rows, Metric metric) {
    return ReportTable.of(
            rows,
            List.<ReportColumn<TrialRow>>of(
                new ReportColumn<>("Method", row -> TableCell.text(row.method())),
                new ReportColumn<>("Fold", row -> TableCell.whole(row.fold().fold())),
                new ReportColumn<>("Trial", row -> TableCell.whole(row.trial().trial())),
                new ReportColumn<>(
                    "Validation " + FigureText.heading(metric),
                    row ->
                        TableCell.figure(metric, row.trial().score(), null)
                            .styled(row.chosen() ? "lead" : "")),
                new ReportColumn<>("Settings", row -> TableCell.text(settings(row.trial()))),
                new ReportColumn<>(
                    "Why it has no score",
                    row -> TableCell.text(Objects.requireNonNullElse(row.trial().reason(), "")))))
        .trimmed();
  }

  private static String settings(TuningTrial trial) {
    return trial.settings().isEmpty()
        ? "as written"
        : trial.settings().entrySet().stream()
            .map(
                setting ->
                    setting.getKey()
                        + ": "
                        + (setting.getValue() instanceof Double number
                            ? FigureText.plain(number)
                            : setting.getValue()))
            .collect(Collectors.joining(", "));
  }
}
