package org.pulsebench.internal.models.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pulsebench.api.TrainSettings;

/** A value for each finished epoch, by name. The schedule and the kept epoch follow from it. */
final class TrainingCurves {
  static final String TRAINING_LOSS = "training_loss";
  static final String VALIDATION_LOSS = "validation_loss";
  static final String VALIDATION_ERROR = "validation_hr_mae_bpm";
  static final String LEARNING_RATE = "learning_rate";

  private final SortedMap<String, List<Double>> values = new TreeMap<>();

  void add(String name, double value) {
    values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
  }

  int epochs() {
    return values.getOrDefault(TRAINING_LOSS, List.of()).size();
  }

  /** The loss that the plateau schedule watches. */
  List<Double> watched() {
    return values.getOrDefault(VALIDATION_LOSS, values.getOrDefault(TRAINING_LOSS, List.of()));
  }

  /** The epoch whose weights would be kept if training ended now, counted from 1. */
  int chosenEpoch(TrainSettings.Keep keep) {
    List<Double> losses = values.get(VALIDATION_LOSS);
    return losses == null || keep == TrainSettings.Keep.LAST
        ? epochs()
        : losses.indexOf(Collections.min(losses)) + 1;
  }

  SortedMap<String, List<Double>> all() {
    return Collections.unmodifiableSortedMap(values);
  }
}
