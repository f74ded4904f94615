package org.pulsebench.internal.gate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.markup.Numbers;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.results.Threshold;

/** Holds a figure to a {@code max} and a {@code min}. A figure equal to its limit passes. */
final class Thresholds {
  private Thresholds() {}

  /**
   * Checks one threshold.
   *
   * @param unprofiled the status of a latency limit that has no measurement
   */
  static GateCheck check(StoredRun run, Threshold threshold, Check.Status unprofiled) {
    Double value = run.value(threshold.method(), threshold.metric());
    if (!run.results().methods().containsKey(threshold.method())) {
      return verdict(threshold, null, Check.Status.FAILED, "the run has no such method");
    }
    if (value == null) {
      return StoredRun.isLatency(threshold.metric())
          ? verdict(
              threshold, null, unprofiled, "not yet measured: run `pulsebench profile` on this run")
          : verdict(threshold, null, Check.Status.FAILED, "the metric is missing or undefined");
    }
    if (threshold.max() != null && !(value <= threshold.max())) {
      return verdict(
          threshold,
          value,
          Check.Status.FAILED,
          "over by " + Numbers.plain(value - threshold.max()));
    }
    if (threshold.min() != null && !(value >= threshold.min())) {
      return verdict(
          threshold,
          value,
          Check.Status.FAILED,
          "under by " + Numbers.plain(threshold.min() - value));
    }
    return verdict(threshold, value, Check.Status.PASSED, "");
  }

  private static GateCheck verdict(
      Threshold threshold, @Nullable Double value, Check.Status status, String note) {
    List<String> limits = new ArrayList<>();
    if (threshold.min() != null) {
      limits.add("min " + Numbers.plain(threshold.min()));
    }
    if (threshold.max() != null) {
      limits.add("max " + Numbers.plain(threshold.max()));
    }
    return new GateCheck(
        GateCheck.Kind.THRESHOLD,
        threshold.method(),
        threshold.metric(),
        null,
        value,
        String.join(", ", limits),
        status,
        note);
  }
}
