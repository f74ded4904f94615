package org.pulsebench.internal.gate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.markup.Escape;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.statistics.PairedSamples;
import org.pulsebench.internal.statistics.Sums;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.internal.summary.SubjectSums;
import org.pulsebench.results.Latency;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.MetricResult;
import org.pulsebench.results.ProtocolInfo;
import org.pulsebench.results.Results;

/** A run and its baseline, which scored the same windows under the same settings. */
public final class RunPair {
  private final StoredRun baseline;
  private final StoredRun current;
  private final SubjectSums baselineSums;
  private final SubjectSums currentSums;

  /** Refuses runs under different protocols, naming the difference. */
  public RunPair(StoredRun baseline, StoredRun current) {
    this.baseline = baseline;
    this.current = current;
    ProtocolInfo before = baseline.results().protocol();
    ProtocolInfo after = current.results().protocol();
    // Not the protocol's hash, which also changes when the scorer is corrected.
    if (!before.settings().equals(after.settings())
        || !before.windowsHash().equals(after.windowsHash())) {
      throw new InputException(
          "cannot compare "
              + current.folder()
              + " with the baseline "
              + baseline.folder()
              + ", because their protocols differ: "
              + Escape.terminal(protocolDifference()));
    }
    baselineSums = sums(baseline);
    currentSums = sums(current);
  }

  StoredRun baseline() {
    return baseline;
  }

  StoredRun current() {
    return current;
  }

  SubjectSums baselineSums() {
    return baselineSums;
  }

  SubjectSums currentSums() {
    return currentSums;
  }

  /** Null if the run lacks the method, or was made before the metric existed. */
  static @Nullable MetricResult result(StoredRun run, String method, Metric metric) {
    MethodResult result = run.results().methods().get(method);
    return result == null ? null : result.metrics().get(metric.id());
  }

  /** What a reader of any difference between the two should know. */
  List<String> notes() {
    int before = baseline.results().protocol().scorerRevision();
    int after = current.results().protocol().scorerRevision();
    if (before == after) {
      return List.of();
    }
    String older = before < after ? "baseline" : "current run";
    return List.of(
        "The scorer was corrected since the "
            + older
            + " was made (revision "
            + Math.min(before, after)
            + " then, "
            + Math.max(before, after)
            + " now), so a figure can move although its method did not. Run it again to compare like with like.");
  }

  /** The current run against the baseline, subject by subject. */
  PairedSamples paired(String method, Metric metric) {
    return SubjectSums.pair(
        metric, currentSums.bySubject(method, metric), baselineSums.bySubject(method, metric));
  }

  /**
   * How the machines that measured the two latencies differ; empty if they do not, or if one is
   * unmeasured.
   */
  List<String> hardwareDifferences() {
    Latency before = baseline.latency();
    Latency after = current.latency();
    return before == null || after == null
        ? List.of()
        : differences(before.hardware(), after.hardware());
  }

  /** A baseline is often copied file by file, and a stale half would hide a regression. */
  private static SubjectSums sums(StoredRun run) {
    SubjectSums sums = RunFiles.subjects(run.folder());
    for (String method : run.results().methods().keySet()) {
      for (Metric metric : Metric.values()) {
        Double stated = run.value(method, metric.id());
        double summed =
            metric.statistic().of(Sums.total(List.copyOf(sums.bySubject(method, metric).values())));
        if (stated != null && !(Math.abs(stated - summed) <= 1e-9 * (1 + Math.abs(stated)))) {
          throw new InputException(
              run.folder(),
              "results.json and subjects.json are not from one run: they disagree on "
                  + metric.id()
                  + " of "
                  + method);
        }
      }
    }
    return sums;
  }

  private String protocolDifference() {
    ProtocolInfo before = baseline.results().protocol();
    ProtocolInfo after = current.results().protocol();
    List<String> settings = differences(before.settings(), after.settings());
    if (!settings.isEmpty()) {
      return String.join("; ", settings);
    }
    List<String> data = differences(data(baseline.results()), data(current.results()));
    return "the test windows are not the same: "
        + (data.isEmpty()
            ? "their times or their reference signals differ"
            : String.join("; ", data.subList(0, Math.min(data.size(), 6))));
  }

  private static Map<String, String> data(Results results) {
    Map<String, String> data =
        new HashMap<>(Map.of("count of windows", Integer.toString(results.protocol().windows())));
    results
        .methods()
        .values()
        .forEach(
            method ->
                method.bySubject().keySet().forEach(id -> data.put("subject " + id, "tested")));
    results
        .recordings()
        .excluded()
        .forEach(exclusion -> data.put("recording " + exclusion.recording(), "excluded"));
    return data;
  }

  private static List<String> differences(Map<String, String> before, Map<String, String> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .sorted()
        .filter(key -> !Objects.equals(before.get(key), after.get(key)))
        .map(
            key ->
                key
                    + " is "
                    + before.getOrDefault(key, "absent")
                    + " in the baseline and "
                    + after.getOrDefault(key, "absent")
                    + " now")
        .toList();
  }
}
