package org.pulsebench.internal.runs;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.TrainingRow;
import org.pulsebench.results.WindowRow;

/** Warns of trainings that stayed finite but give no pulse, as when a tanh saturates. */
final class Collapses {
  private record Model(String method, long seed, int fold) {}

  private Collapses() {}

  static List<String> warnings(List<TrainingRow> trainings, List<WindowRow> windows) {
    Map<Model, Double> unreadShares =
        windows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> new Model(row.trial().method(), row.trial().seed(), row.trial().fold()),
                    Collectors.averagingDouble(
                        row -> row.score().fallback() == Fallback.NONE ? 0 : 1)));
    return trainings.stream()
        .map(training -> new Model(training.method(), training.seed(), training.fold()))
        .filter(model -> unreadShares.getOrDefault(model, 0.0) > 0.5)
        .map(
            model ->
                model.method()
                    + " (fold "
                    + model.fold()
                    + ", seed "
                    + model.seed()
                    + ") gives no readable beats on most windows; if its training loss jumps in the"
                    + " report, lower train.learning_rate")
        .toList();
  }
}
