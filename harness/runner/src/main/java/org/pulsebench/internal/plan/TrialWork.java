package org.pulsebench.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.DivergenceException;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Predictor;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.TaskWorkspace;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.scoring.ScoredRecording;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.internal.summary.Summary;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.Trial;
import org.pulsebench.results.WindowRow;

/**
 * One trial: trains a candidate, and passes the validation recordings through the one scorer. It
 * cuts their windows itself, so nothing of a test subject reaches even its key.
 *
 * @param training null for a method that does not train
 */
record TrialWork(
    MethodSpec method,
    @Nullable TrainingWork training,
    List<DatasetRecording> validation,
    RecordingTasks recordings)
    implements Task.Work {
  @Override
  public void perform(Cache cache, TaskWorkspace workspace) {
    Path model = null;
    if (training != null) {
      try {
        training.perform(cache, workspace);
      } catch (DivergenceException e) {
        new TrialOutcome(Map.of(), String.valueOf(e.getMessage())).write(workspace.output());
        return;
      }
      model = TrainedModel.file(workspace.output(), method);
    }
    TrialOutcome outcome;
    try (Predictor predictor = method.open(model, recordings.protocol().band())) {
      outcome = score(cache, predictor);
    }
    outcome.write(workspace.output());
  }

  private TrialOutcome score(Cache cache, Predictor predictor) {
    Scorer scorer = new Scorer(recordings.protocol().scorer());
    List<WindowRow> windowRows = new ArrayList<>();
    List<RecordingRow> recordingRows = new ArrayList<>();
    for (DatasetRecording item : validation) {
      RecordingTasks.MethodInput input = recordings.input(cache, item, method).orElse(null);
      if (input == null) {
        continue;
      }
      List<Window> windows =
          WindowCutting.windows(recordings.protocol(), item, input.clip()).list();
      if (windows.isEmpty()) {
        continue;
      }
      ScoredRecording scored =
          scorer.score(
              input.clip(),
              windows,
              windows.stream()
                  .map(window -> Prediction.predict(predictor, input.frames(), window))
                  .toList());
      Trial row = item.row("", 0, 0);
      scored.windows().forEach(score -> windowRows.add(new WindowRow(row, Map.of(), score)));
      recordingRows.add(new RecordingRow(row, scored.recording()));
    }
    if (windowRows.isEmpty()) {
      throw new InputException("none of the fold's validation recordings has a usable window");
    }
    Map<String, Double> scores = new TreeMap<>();
    for (Metric metric : Metric.values()) {
      Optional.ofNullable(Summary.value(metric, windowRows, recordingRows))
          .ifPresent(value -> scores.put(metric.id(), value));
    }
    return new TrialOutcome(scores, null);
  }
}
