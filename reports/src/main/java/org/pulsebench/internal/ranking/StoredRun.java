package org.pulsebench.internal.ranking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Latency;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.MetricResult;
import org.pulsebench.results.Results;

/** A run folder with its small files read. */
public record StoredRun(Path folder, Results results, @Nullable Latency latency) {
  public static StoredRun read(Path folder) {
    return new StoredRun(folder, RunFiles.results(folder), RunFiles.latency(folder).orElse(null));
  }

  public static boolean isLatency(String id) {
    return id.equals(Metric.LATENCY_P50) || id.equals(Metric.LATENCY_P99);
  }

  public StoredRun withoutLatency() {
    return new StoredRun(folder, results, null);
  }

  public Latency.@Nullable Timing timing(String method) {
    return latency == null ? null : latency.methods().get(method);
  }

  /** A method's figure by any of {@link Metric#gateIds()}; null if missing or undefined. */
  public @Nullable Double value(String method, String id) {
    MethodResult result = results.methods().get(method);
    if (result == null) {
      return null;
    }
    if (isLatency(id)) {
      Latency.Timing timing = timing(method);
      return timing == null
          ? null
          : id.equals(Metric.LATENCY_P50) ? timing.p50Ms() : timing.p99Ms();
    }
    MetricResult metric = result.metrics().get(id);
    return id.equals(Metric.COVERAGE) ? result.coverage() : metric == null ? null : metric.value();
  }

  /** A control has none, even if a method has its name. */
  @Nullable Double latencyMs(Standing row, String id) {
    return row.control() ? null : value(row.name(), id);
  }

  /** Runs of the first scorer stored plain percentile intervals, which leave the seeds out. */
  public boolean hasPercentileIntervals() {
    return results.protocol().scorerRevision() == 1;
  }

  /**
   * What must be said wherever the run's figures appear, such as "synthetic data"; may be empty.
   */
  public String caution() {
    List<String> cautions = new ArrayList<>();
    if (results.synthetic()) {
      cautions.add("synthetic data");
    }
    if (!results.complete()) {
      cautions.add("incomplete run");
    }
    return String.join(", ", cautions);
  }

  /** The run's name with its caution. */
  public String title() {
    return caution().isEmpty() ? results.name() : results.name() + " (" + caution() + ")";
  }
}
