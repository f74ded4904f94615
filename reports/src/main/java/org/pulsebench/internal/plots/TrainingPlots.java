package org.pulsebench.internal.plots;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.results.TrainingRow;

/** A method's training curves: a panel for each loss term, a line for each fold and seed. */
public final class TrainingPlots {
  public static final int MOST_LINES = 30;
  private static final int MOST_POINTS = 120;

  private TrainingPlots() {}

  public static List<Element> of(Theme theme, String method, List<TrainingRow> trainings) {
    List<TrainingHistory> histories =
        trainings.stream()
            .filter(row -> row.method().equals(method))
            .map(TrainingRow::history)
            .limit(MOST_LINES)
            .toList();
    return histories.stream()
        .flatMap(history -> history.curves().keySet().stream())
        .distinct()
        .sorted()
        .map(term -> panel(theme, method, term, histories))
        .toList();
  }

  private static Element panel(
      Theme theme, String method, String term, List<TrainingHistory> histories) {
    Plot plot =
        Plot.panel(
            Axis.covering(
                    "Epoch",
                    DoubleStream.concat(
                        DoubleStream.of(0),
                        histories.stream().mapToDouble(history -> curve(history, term).size())))
                .wholeTicks(),
            Axis.covering(
                term,
                histories.stream()
                    .flatMap(history -> curve(history, term).stream())
                    .mapToDouble(Double::doubleValue)));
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
    return plot.svg(method, term, theme.caution());
  }

  private static List<Double> curve(TrainingHistory history, String term) {
    return history.curves().getOrDefault(term, List.of());
  }
}
