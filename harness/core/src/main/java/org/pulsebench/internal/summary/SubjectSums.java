package org.pulsebench.internal.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsebench.internal.statistics.PairedSamples;
import org.pulsebench.internal.statistics.Sums;

/**
 * Each subject's sufficient statistics: {@code subjects.json}. They are all that a paired test
 * between two methods, or two runs, needs.
 *
 * @param methods keyed by method, then metric id, then {@code dataset/subject}
 */
public record SubjectSums(int format, Map<String, Map<String, Map<String, Sums>>> methods) {
  public static final int FORMAT = 1;

  public static SubjectSums of(RunMeasurements evidence) {
    Map<String, Map<String, Map<String, Sums>>> methods = new LinkedHashMap<>();
    for (RunMeasurements.Method method : evidence.methods()) {
      SubjectGroup cohort = MethodRows.of(evidence, method.name()).cohort();
      Map<String, Map<String, Sums>> metrics = new LinkedHashMap<>();
      for (Metric metric : Metric.values()) {
        metrics.put(metric.id(), cohort.bySubject(metric));
      }
      methods.put(method.name(), metrics);
    }
    return new SubjectSums(FORMAT, methods);
  }

  /** The subjects for which the method defines the metric. */
  public Map<String, Sums> bySubject(String method, Metric metric) {
    return methods.getOrDefault(method, Map.of()).getOrDefault(metric.id(), Map.of());
  }

  /** Pairs the subjects that both sides have. */
  public static PairedSamples pair(Metric metric, Map<String, Sums> a, Map<String, Sums> b) {
    List<String> shared = a.keySet().stream().filter(b::containsKey).toList();
    return new PairedSamples(
        metric.statistic(),
        shared.stream().map(a::get).toList(),
        shared.stream().map(b::get).toList());
  }
}
