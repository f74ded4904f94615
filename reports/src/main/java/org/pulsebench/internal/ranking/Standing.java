package org.pulsebench.internal.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.MetricResult;
import org.pulsebench.results.Results;

/**
 * A method's place in a run, by heart-rate MAE. Equal errors share a rank.
 *
 * @param rank null for a method that is incomplete or has no windows
 */
public record Standing(@Nullable Integer rank, String name, MethodResult result) {
  private static final MetricResult MISSING = new MetricResult(null, null, 0, null);

  /** Best first, and the unranked last. */
  public static List<Standing> of(Results results) {
    List<Standing> standings = new ArrayList<>();
    results
        .methods()
        .forEach(
            (name, method) -> {
              double error = rankedError(method);
              long better =
                  results.methods().values().stream()
                      .filter(other -> rankedError(other) < error)
                      .count();
              standings.add(
                  new Standing(Double.isFinite(error) ? (int) better + 1 : null, name, method));
            });
    standings.sort(Comparator.comparingDouble(standing -> rankedError(standing.result())));
    return List.copyOf(standings);
  }

  public MetricResult metric(Metric metric) {
    return result.metrics().getOrDefault(metric.id(), MISSING);
  }

  /** The name, marked if the figures rest on part of the work. */
  public String label() {
    return result.complete() ? name : name + " (incomplete)";
  }

  private static double rankedError(MethodResult method) {
    Double error = method.metrics().getOrDefault(Metric.HR_MAE_BPM.id(), MISSING).value();
    return error != null && method.complete() ? error : Double.POSITIVE_INFINITY;
  }
}
