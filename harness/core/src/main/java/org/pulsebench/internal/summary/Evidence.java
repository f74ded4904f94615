package org.pulsebench.internal.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.results.ProtocolInfo;
import org.pulsebench.results.Published;
import org.pulsebench.results.RecordingCounts;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.Threshold;
import org.pulsebench.results.TrainingRow;
import org.pulsebench.results.WaveSample;
import org.pulsebench.results.WindowRow;

/**
 * All that a run measured, before any statistics.
 *
 * @param failures why the run is incomplete; empty if it is complete
 * @param methods in the spec's order, including any that have no rows because they failed
 * @param windows a method that does not train has the same rows under every seed
 */
public record Evidence(
    String name,
    boolean synthetic,
    List<String> failures,
    ProtocolInfo protocol,
    RecordingCounts recordings,
    List<String> warnings,
    List<Long> seeds,
    List<Method> methods,
    List<Threshold> gate,
    List<WindowRow> windows,
    List<RecordingRow> recordingRows,
    List<WaveSample> samples,
    List<TrainingRow> trainings) {

  /**
   * A method of the run.
   *
   * @param description such as "pulsegan on pos of face"
   * @param complete false if some of its folds or seeds failed
   * @param parameters the model's weights; null without a model
   */
  public record Method(
      String name,
      String description,
      boolean complete,
      @Nullable Long parameters,
      @Nullable Published published) {}
}
