package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.cache.CodeHash;
import org.pulsebench.internal.cache.FileHashes;
import org.pulsebench.internal.spec.DatasetSpec;

/** Hashes an experiment's recordings, and plans the tasks that read and cut them. */
final class RecordingPlanner {
  private final FileHashes hashes;
  private final Map<DatasetRecording, Extraction> sources = new HashMap<>();
  private final Map<String, String> inputs = new LinkedHashMap<>();
  private final Map<String, Task> cuts = new LinkedHashMap<>();
  private final RecordingTasks recordings;

  RecordingPlanner(Experiment experiment, FileHashes hashes, TrainingJob.Progress progress) {
    this.hashes = hashes;
    this.recordings =
        new RecordingTasks(
            experiment.spec().protocol(), new LinkedHashMap<>(), new LinkedHashMap<>());
    experiment.spec().crops().forEach(crop -> recordings.crops().put(crop, new LinkedHashMap<>()));
    List<DatasetRecording> needed = experiment.needed();
    for (DatasetSpec<?> dataset : experiment.spec().datasets()) {
      String code = CodeHash.of(List.of(dataset.adapter().getClass()));
      List<DatasetRecording> items =
          needed.stream().filter(item -> item.dataset().name().equals(dataset.name())).toList();
      for (DatasetRecording item : items) {
        planReading(item, code);
        progress.reached(sources.size() / (double) needed.size());
      }
      planCutting(dataset, items);
    }
    if (experiment.spec().trains()) {
      experiment.folds().forEach(this::refuseLeak);
    }
  }

  RecordingTasks recordings() {
    return recordings;
  }

  /** The task that cuts each dataset's windows. */
  Map<String, Task> cuts() {
    return cuts;
  }

  /** The content hash of each recording. */
  Map<String, String> inputs() {
    return inputs;
  }

  private void planReading(DatasetRecording item, String code) {
    Map<CropSettings, String> cropKeys = new LinkedHashMap<>();
    Extraction extraction = new Extraction(item, hashes, cropKeys);
    sources.put(item, extraction);
    inputs.put(item.label(), extraction.content());
    Map<String, String> ingredients =
        new HashMap<>(
            Map.of(
                Planner.CODE,
                code,
                "its files or their settings",
                extraction.content(),
                "its names",
                extraction.names()));
    Task extract = new Task(Task.Stage.EXTRACT, item.label(), ingredients, List.of(), extraction);
    recordings.extractions().put(item, extract);
    recordings
        .crops()
        .forEach(
            (crop, tasks) -> {
              Task task =
                  new Task(
                      Task.Stage.CROP,
                      item.label() + " " + crop,
                      Map.of("pixels", crop.toString()),
                      List.of(extract),
                      new Cropping(extraction, crop));
              tasks.put(item, task);
              cropKeys.put(crop, task.key());
            });
  }

  private void planCutting(DatasetSpec<?> dataset, List<DatasetRecording> items) {
    Map<String, String> settings = Planner.scoringSettings(recordings.protocol());
    settings.putAll(Planner.narrowing(items));
    cuts.put(
        dataset.name(),
        new Task(
            Task.Stage.CUT,
            dataset.name(),
            settings,
            recordings.extractionsOf(items),
            new WindowCutting(recordings.protocol(), items, recordings.extractions())));
  }

  /** Catches one recording under two names, which ids cannot show. */
  private void refuseLeak(Fold fold) {
    Map<String, DatasetRecording> seen = new HashMap<>();
    for (DatasetRecording item : fold.seen()) {
      if (requireNonNull(sources.get(item)).readable()) {
        seen.put(inputs.get(item.label()), item);
      }
    }
    for (DatasetRecording item : fold.test()) {
      DatasetRecording twin = seen.get(inputs.get(item.label()));
      if (twin != null) {
        throw new InputException(
            twin.label()
                + " and "
                + item.label()
                + " are the same recording, and on both sides of fold "
                + fold.number()
                + "; exclude one of them");
      }
    }
  }
}
