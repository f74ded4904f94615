package org.pulsebench.results;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One choice of settings, scored on a fold's validation subjects.
 *
 * @param trial counted from 1; the first is the method as written
 * @param settings by dotted key; each value is a number, text, a flag, or a list or map of those
 * @param score null if the trial diverged, or left the metric undefined
 * @param reason why there is no score; null if there is one
 */
public record TuningTrial(
    int trial, Map<String, Object> settings, @Nullable Double score, @Nullable String reason) {
  public TuningTrial {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }
}
