package org.pulsebench.internal.plan;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.cache.RecordFiles;
import org.pulsebench.internal.summary.Metric;

/**
 * What a trial scored on its validation subjects. It holds every metric, so that another criterion
 * needs no new trial.
 *
 * @param scores the defined ones, by metric id
 * @param divergence why its training ended early; null if it did not
 */
record TrialOutcome(Map<String, Double> scores, @Nullable String divergence) {
  private static final String FILE = "trial.json";

  @Nullable Double score(Metric metric) {
    return scores.get(metric.id());
  }

  String whyNoScore(Metric metric) {
    return divergence != null
        ? "diverged: " + divergence
        : metric.id() + " is undefined on the validation subjects";
  }

  static TrialOutcome read(Path entry) {
    return RecordFiles.read(entry.resolve(FILE), TrialOutcome.class);
  }

  void write(Path entry) {
    RecordFiles.write(entry.resolve(FILE), this);
  }
}
