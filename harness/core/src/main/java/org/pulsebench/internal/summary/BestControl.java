package org.pulsebench.internal.summary;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.MetricResult;

/** The best that a run's controls reach on one metric: the figure that a method has to beat. */
public record BestControl(String name, double value) {
  /** Null if no control defines the metric. */
  public static @Nullable BestControl of(Map<String, MethodResult> controls, Metric metric) {
    BestControl best = null;
    for (Map.Entry<String, MethodResult> control : controls.entrySet()) {
      MetricResult result = control.getValue().metrics().get(metric.id());
      Double value = result == null ? null : result.value();
      if (value != null && (best == null || metric.better(value, best.value()))) {
        best = new BestControl(control.getKey(), value);
      }
    }
    return best;
  }
}
