package org.pulsebench.internal.plan;

import java.util.List;
import java.util.stream.Stream;

/** One division of the recordings. Folds are numbered from 1. */
public record Fold(
    int number,
    List<DatasetRecording> training,
    List<DatasetRecording> validation,
    List<DatasetRecording> test) {
  /** All that a training of this fold may see. */
  public List<DatasetRecording> seen() {
    return Stream.concat(training.stream(), validation.stream()).toList();
  }
}
