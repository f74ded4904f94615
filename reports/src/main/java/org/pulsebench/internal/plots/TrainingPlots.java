package org.pulsebench.internal.plots;

import static org.pulsebench.api.TrainingHistory.ADVERSARIAL_SHARE;
import static org.pulsebench.api.TrainingHistory.DISCRIMINATOR_ACCURACY;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.results.TrainingRow;

/** A method's training curves: a panel for each loss term, a line for each fold and seed. */
public final class TrainingPlots {
  public static final int MOST_LINES = 30;
  private static final int MOST_POINTS = 120;

  private TrainingPlots() {}

  /** The loss terms. */
  public static List<Element> of(Theme theme, String method, List<TrainingRow> trainings) {
    List<TrainingHistory> histories = histories(method, trainings);
    return histories.stream()
        .flatMap(history -> history.curves().keySet().stream())
        .filter(term -> !term.equals(DISCRIMINATOR_ACCURACY) && !term.equals(ADVERSARIAL_SHARE))
        .distinct()
        .sorted()
        .map(
            term ->
                draw(
                        theme,
                        method,
                        term,
                        histories,
                        PlotAxis.covering(term, values(histories, term)))
                    .svg(method, term, theme.caution()))
        .toList();
  }

  /** Whether the adversary does anything, on fixed axes; empty for a method that has none. */
  public static List<Element> adversary(Theme theme, String method, List<TrainingRow> trainings) {
    List<TrainingHistory> histories = histories(method, trainings);
    List<Element> panels = new ArrayList<>();
    for (String term : List.of(DISCRIMINATOR_ACCURACY, ADVERSARIAL_SHARE)) {
      OptionalDouble mean = values(histories, term).filter(Double::isFinite).average();
      if (mean.isEmpty()) {
        continue;
      }
      boolean accuracy = term.equals(DISCRIMINATOR_ACCURACY);
      String label = accuracy ? "Discriminator's accuracy" : "Adversarial share of the gradient";
      Plot plot =
          draw(theme, method, term, histories, PlotAxis.covering(label, DoubleStream.of(0, 1)));
      if (accuracy) {
        plot.horizontal(0.5).with("stroke-dasharray", "4 3");
      }
      panels.add(
          plot.svg(
              method,
              "Mean "
                  + FigureText.figure(mean.getAsDouble())
                  + (accuracy ? "; chance is dashed" : ""),
              theme.caution()));
    }
    return panels;
  }

  private static List<TrainingHistory> histories(String method, List<TrainingRow> trainings) {
    return trainings.stream()
        .filter(row -> row.method().equals(method))
        .map(TrainingRow::history)
        .limit(MOST_LINES)
        .toList();
  }

  private static DoubleStream values(List<TrainingHistory> histories, String term) {
    return histories.stream()
        .flatMap(history -> curve(history, term).stream())
        .mapToDouble(Double::doubleValue);
  }

  private static Plot draw(
      Theme theme, String method, String term, List<TrainingHistory> histories, PlotAxis y) {
    DoubleStream epochs = histories.stream().mapToDouble(history -> curve(history, term).size());
    Plot plot =
        Plot.panel(
            PlotAxis.covering("Epoch", DoubleStream.concat(DoubleStream.of(0), epochs))
                .wholeTicks(),
            y);
    for (TrainingHistory history : histories) {
      List<Double> curve = curve(history, term);
      int stride = curve.size() / MOST_POINTS + 1;
      int[] shown =
          IntStream.range(0, curve.size())
              .filter(
                  i -> i % stride == 0 || i == curve.size() - 1 || i + 1 == history.chosenEpoch())
              .toArray();
      plot.line(
              IntStream.of(shown).mapToDouble(i -> i + 1).toArray(),
              IntStream.of(shown).mapToDouble(curve::get).toArray(),
              theme.colour(method),
              1.2)
          .with("stroke-opacity", "0.7");
      int chosen = history.chosenEpoch();
      if (chosen >= 1 && chosen <= curve.size() && Double.isFinite(curve.get(chosen - 1))) {
        plot.dot(chosen, curve.get(chosen - 1), theme.colour(method), false);
      }
    }
    return plot;
  }

  private static List<Double> curve(TrainingHistory history, String term) {
    return history.curves().getOrDefault(term, List.of());
  }
}
