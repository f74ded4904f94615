package org.pulsebench.internal.html;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.internal.plots.BeatPlots;
import org.pulsebench.internal.plots.Theme;
import org.pulsebench.internal.plots.TrainingPlots;
import org.pulsebench.internal.plots.WindowPlots;
import org.pulsebench.internal.statistics.Quantiles;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.TrainingRow;

/**
 * The sections that are mostly panels: agreement, beat intervals, beat shapes, training and
 * adversaries.
 */
final class SignalSections {
  private SignalSections() {}

  static ReportSection agreement(WindowPlots plots) {
    Collection<Element> blandAltman = plots.blandAltman().values();
    return new ReportSection(
        "agreement",
        "Agreement",
        blandAltman.isEmpty()
            ? List.of()
            : List.of(
                Element.of("h3", "Bland-Altman plots"),
                SectionParts.note(
                    "A point for each window and seed, fallbacks included; darker where they pile up. The solid line is the bias, and the dashed lines "
                        + "lie 1.96 standard deviations from it. They describe these windows, which overlap and are not independent."),
                SectionParts.figures(blandAltman),
                Element.of("h3", "Estimate against reference"),
                SectionParts.figures(plots.scatter().values())));
  }

  static ReportSection intervals(WindowPlots plots) {
    List<Element> content = new ArrayList<>();
    for (WindowPlots.BeatError error : WindowPlots.BeatError.values()) {
      Collection<Element> panels = plots.histograms(error).values();
      if (!panels.isEmpty()) {
        content.addAll(List.of(Element.of("h3", error.label()), SectionParts.figures(panels)));
      }
    }
    if (!content.isEmpty()) {
      content.add(
          0,
          SectionParts.note(
              "AVNN and SDNN errors are the estimate minus the reference; the interval error is a mean absolute difference. "
                  + "A window is not shown if its error lies beyond the axis or is undefined."));
    }
    return new ReportSection("intervals", "Beat intervals", content);
  }

  static ReportSection shapes(Theme theme, List<RecordingRow> rows) {
    List<Element> panels = BeatPlots.of(theme, rows);
    return new ReportSection(
        "shapes",
        "Beat shapes",
        panels.isEmpty()
            ? List.of()
            : List.of(
                SectionParts.note(
                    "Each recording's averaged beat from foot to foot, stretched to one length and averaged over recordings."),
                SectionParts.figures(panels)));
  }

  static ReportSection adversaries(Theme theme, List<TrainingRow> trainings) {
    List<Element> panels =
        theme.standings().stream()
            .flatMap(method -> TrainingPlots.adversary(theme, method.name(), trainings).stream())
            .toList();
    return new ReportSection(
        "adversaries",
        "Adversaries",
        panels.isEmpty()
            ? List.of()
            : List.of(
                SectionParts.note(
                    "Is the adversary doing anything? With a share of the generator's gradient near 0 it is idle, whatever its accuracy. An accuracy that stays near 1 means that the generator never fools the discriminator. A line for each fold and seed."),
                SectionParts.figures(panels)));
  }

  static ReportSection training(Theme theme, List<TrainingRow> trainings) {
    if (trainings.isEmpty()) {
      return new ReportSection("training", "Training", List.of());
    }
    List<Element> content = new ArrayList<>();
    content.add(
        SectionParts.note(
            "A line for each fold and seed, up to "
                + TrainingPlots.MOST_LINES
                + ". A ring marks the epoch that was kept."));
    theme
        .standings()
        .forEach(
            method ->
                content.add(
                    SectionParts.figures(TrainingPlots.of(theme, method.name(), trainings))));
    content.add(
        SectionParts.folded(
            "Each training's subjects and label lag",
            SectionParts.table(
                ReportTable.of(
                    trainings,
                    List.<ReportColumn<TrainingRow>>of(
                        new ReportColumn<>("Method", row -> TableCell.text(row.method())),
                        new ReportColumn<>("Fold", row -> TableCell.whole(row.fold())),
                        new ReportColumn<>(
                            "Seed",
                            row ->
                                TableCell.number(Long.toString(row.seed()), (double) row.seed())),
                        new ReportColumn<>(
                            "Epoch kept", row -> TableCell.whole(row.history().chosenEpoch())),
                        new ReportColumn<>("Median label lag (s)", SignalSections::labelLag),
                        new ReportColumn<>(
                            "Training subjects",
                            row -> TableCell.text(String.join(", ", row.trainingSubjects()))),
                        new ReportColumn<>(
                            "Validation subjects",
                            row ->
                                TableCell.text(String.join(", ", row.validationSubjects()))))))));
    return new ReportSection("training", "Training", content);
  }

  private static TableCell labelLag(TrainingRow row) {
    double[] lags =
        row.history().labelLagsSeconds().values().stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    Double median = lags.length == 0 ? null : new Quantiles(lags).at(0.5);
    return TableCell.number(FigureText.figure(median), median);
  }
}
