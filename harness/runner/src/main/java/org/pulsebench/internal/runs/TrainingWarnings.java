package org.pulsebench.internal.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.TrainingRow;
import org.pulsebench.results.WindowRow;

/** What went wrong in trainings that finished. */
final class TrainingWarnings {
  private record Model(String method, long seed, int fold) {}

  private TrainingWarnings() {}

  static List<String> of(List<TrainingRow> trainings, List<WindowRow> windows) {
    List<String> warnings = new ArrayList<>(collapses(trainings, windows));
    Map<String, List<TrainingRow>> byMethod =
        trainings.stream()
            .collect(
                Collectors.groupingBy(
                    TrainingRow::method, LinkedHashMap::new, Collectors.toList()));
    byMethod.forEach((method, rows) -> warnings.addAll(reported(method, rows)));
    return warnings;
  }

  /** What the trainer said, once for all the trainings that it said it of. */
  private static List<String> reported(String method, List<TrainingRow> rows) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (TrainingRow row : rows) {
      row.history().warnings().forEach(warning -> counts.merge(warning, 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .map(
            entry ->
                method
                    + (rows.size() == 1
                        ? ""
                        : " (" + entry.getValue() + " of " + rows.size() + " trainings)")
                    + ": "
                    + entry.getKey())
        .toList();
  }

  /** Trainings that stayed finite but give no pulse, as when a tanh saturates. */
  private static List<String> collapses(List<TrainingRow> trainings, List<WindowRow> windows) {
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
