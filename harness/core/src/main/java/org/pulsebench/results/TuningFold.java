package org.pulsebench.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one method's settings were chosen within one fold.
 *
 * @param metric the id of the metric that scored the trials
 * @param chosen the trial whose settings were then used; null if there was none to choose
 */
public record TuningFold(
    int fold, String metric, List<TuningTrial> trials, @Nullable TuningTrial chosen) {}
