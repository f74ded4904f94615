package org.pulsebench.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.gate.Gate;
import org.pulsebench.internal.gate.GateCheck;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.MetricResult;

/**
 * What the leaderboard says beside a figure, for a test case that is read without the leaderboard:
 * the controls, and whether the model was trained on what it is tested on.
 */
final class CheckRemarks {
  private CheckRemarks() {}

  /** The check's own detail, and then a line for each remark. */
  static String detail(StoredRun run, Gate gate, GateCheck check) {
    List<String> lines = new ArrayList<>(List.of(check.detail()));
    // The check of the run as a whole is the only case of a spec without thresholds.
    boolean whole = check.kind() == GateCheck.CheckSource.RUN;
    Metric metric = whole ? Metric.HR_MAE_BPM : Metric.byId(check.metric()).orElse(null);
    run.results()
        .methods()
        .forEach(
            (name, method) -> {
              if (whole || name.equals(check.method())) {
                leak(name, method).forEach(lines::add);
                Stream.ofNullable(metric)
                    .flatMap(checked -> unbeaten(name, method, checked))
                    .forEach(lines::add);
              }
            });
    if (metric != null) {
      lines.add(controls(run, metric));
    }
    if (check.kind() == GateCheck.CheckSource.BASELINE) {
      lines.addAll(gate.notes());
    }
    return lines.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
  }

  private static Stream<String> leak(String name, MethodResult method) {
    int count = method.trainedOn().size();
    return count == 0
        ? Stream.empty()
        : Stream.of(name + " was trained on " + count + " of the test recordings.");
  }

  private static Stream<String> unbeaten(String name, MethodResult method, Metric metric) {
    MetricResult result = method.metrics().get(metric.id());
    return result != null && Boolean.FALSE.equals(result.beatsControls())
        ? Stream.of(name + " does not beat its best control on " + metric.id() + ".")
        : Stream.empty();
  }

  private static String controls(StoredRun run, Metric metric) {
    List<String> figures = new ArrayList<>();
    run.results()
        .controls()
        .forEach(
            (name, control) -> {
              MetricResult result = control.metrics().get(metric.id());
              if (result != null && result.value() != null) {
                figures.add(name + " " + FigureText.figure(metric, result.value()));
              }
            });
    return figures.isEmpty()
        ? ""
        : "Controls for " + metric.id() + ", on all windows: " + String.join(", ", figures) + ".";
  }
}
