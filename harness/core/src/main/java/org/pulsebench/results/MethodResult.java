package org.pulsebench.results;

import java.util.Map;
import org.jspecify.annotations.Nullable;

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
    Map<String, Group> bySubject) {}
