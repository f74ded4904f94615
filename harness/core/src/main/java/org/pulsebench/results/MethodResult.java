package org.pulsebench.results;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.binding.AddedComponent;

/**
 * One method's figures, pooled over its test windows and seeds.
 *
 * @param complete false if some of its folds or seeds failed
 * @param parameters the model's weights; null without a model
 * @param windows distinct windows, however many seeds were scored on each
 * @param coverage the share of windows that needed no fallback; null without windows
 * @param lagSeconds the median over recordings of how far the reference is behind the estimate
 * @param metrics by metric id
 * @param bySubject keyed by the subject's id, or by {@code dataset/id} if several datasets are
 *     tested
 * @param byTag keyed by the tag's name and then its value
 * @param byReadout heart-rate MAE in bpm by the readout's name, for those that were stored
 * @param setup what ran; null for a control, and in a run that did not store it
 * @param trainedOn the test recordings that its model was trained on, as {@code dataset/recording}
 * @param tuning an entry for each fold; empty if it was not tuned
 */
public record MethodResult(
    String description,
    boolean complete,
    @Nullable Long parameters,
    @Nullable Published published,
    int windows,
    @Nullable Double coverage,
    @Nullable Double lagSeconds,
    Map<String, MetricResult> metrics,
    Map<String, Group> byDataset,
    Map<String, Map<String, Group>> byTag,
    Map<String, Group> bySubject,
    @AddedComponent Map<String, Double> byReadout,
    @Nullable MethodSetup setup,
    @AddedComponent List<String> trainedOn,
    @AddedComponent List<TuningFold> tuning) {
  /** With the figures of one readout alone. */
  public MethodResult(
      String description,
      boolean complete,
      @Nullable Long parameters,
      @Nullable Published published,
      int windows,
      @Nullable Double coverage,
      @Nullable Double lagSeconds,
      Map<String, MetricResult> metrics,
      Map<String, Group> byDataset,
      Map<String, Map<String, Group>> byTag,
      Map<String, Group> bySubject) {
    this(
        description,
        complete,
        parameters,
        published,
        windows,
        coverage,
        lagSeconds,
        metrics,
        byDataset,
        byTag,
        bySubject,
        Map.of(),
        null,
        List.of(),
        List.of());
  }
}
