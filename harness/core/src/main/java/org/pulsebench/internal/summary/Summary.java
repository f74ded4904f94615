package org.pulsebench.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.statistics.Quantiles;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.MetricResult;
import org.pulsebench.results.ProtocolInfo;
import org.pulsebench.results.Published;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.Results;
import org.pulsebench.results.WindowRow;

/** Turns a run's rows into its figures. */
public final class Summary {
  private Summary() {}

  public static Results of(RunMeasurements evidence) {
    Set<SubjectId> subjects =
        evidence.windows().stream()
            .map(row -> SubjectId.of(row.trial(), evidence.samePeople()))
            .collect(Collectors.toSet());
    boolean severalDatasets =
        evidence.windows().stream().map(row -> row.trial().dataset()).distinct().count() > 1;
    Map<String, MethodResult> controls = new LinkedHashMap<>();
    for (RunMeasurements.Control control : evidence.controls()) {
      MethodRows rows =
          new MethodRows(control.windows(), control.recordings(), evidence.samePeople());
      controls.put(
          control.name(),
          method(
              new RunMeasurements.Method(control.name(), control.description(), true, null, null),
              rows,
              rows.cohort(),
              severalDatasets,
              Map.of()));
    }
    Map<String, MethodResult> methods = new LinkedHashMap<>();
    Map<String, SubjectGroup> comparable = new LinkedHashMap<>();
    for (RunMeasurements.Method method : evidence.methods()) {
      MethodRows rows = MethodRows.of(evidence, method.name());
      SubjectGroup cohort = rows.cohort();
      methods.put(method.name(), method(method, rows, cohort, severalDatasets, controls));
      if (method.complete()) {
        comparable.put(method.name(), cohort);
      }
    }
    List<Comparison> comparisons = Comparisons.of(comparable, evidence.planned());
    List<String> warnings = new ArrayList<>(evidence.warnings());
    warnings.addAll(Caveats.of(evidence, subjects.size(), comparisons));
    boolean complete = evidence.failures().isEmpty() && comparable.size() == methods.size();
    return new Results(
        Results.FORMAT,
        evidence.name(),
        complete ? Results.Status.COMPLETE : Results.Status.INCOMPLETE,
        evidence.synthetic(),
        evidence.failures(),
        sorted(evidence.protocol()),
        evidence.recordings(),
        subjects.size(),
        evidence.seeds(),
        List.copyOf(warnings),
        methods,
        comparisons,
        evidence.gate(),
        controls,
        evidence.planned());
  }

  /**
   * One figure of some rows, whatever their methods; null if it is undefined. {@link
   * Metric#higherIsBetter} gives its direction.
   */
  public static @Nullable Double value(
      Metric metric, List<WindowRow> windows, List<RecordingRow> recordings) {
    return new MethodRows(windows, recordings, Map.of()).cohort().value(metric);
  }

  private static MethodResult method(
      RunMeasurements.Method method,
      MethodRows rows,
      SubjectGroup cohort,
      boolean severalDatasets,
      Map<String, MethodResult> controls) {
    Map<String, MetricResult> metrics = new LinkedHashMap<>();
    for (Metric metric : Metric.values()) {
      metrics.put(
          metric.id(),
          new MetricResult(
              cohort.value(metric),
              cohort.interval(metric),
              cohort.definedShare(metric),
              spread(cohort.seedValues(metric)),
              beatsControls(metric, cohort.value(metric), controls)));
    }
    Published published = method.published();
    return new MethodResult(
        method.description(),
        method.complete(),
        method.parameters(),
        published == null
            ? null
            : new Published(published.source(), new TreeMap<>(published.metrics())),
        cohort.windows(),
        cohort.coverage(),
        medianLag(rows.recordings()),
        metrics,
        Breakdowns.byDataset(rows),
        Breakdowns.byTag(rows),
        Breakdowns.bySubject(rows, severalDatasets),
        ReadoutErrors.of(rows.windows()),
        method.setup(),
        method.trainedOn(),
        method.tuning());
  }

  private static @Nullable Boolean beatsControls(
      Metric metric, @Nullable Double value, Map<String, MethodResult> controls) {
    BestControl best = BestControl.of(controls, metric);
    return (value == null || best == null) ? null : metric.better(value, best.value());
  }

  private static MetricResult.@Nullable Spread spread(double[] values) {
    return values.length < 2
        ? null
        : new MetricResult.Spread(
            Math.sqrt(StatUtils.variance(values)), StatUtils.min(values), StatUtils.max(values));
  }

  private static @Nullable Double medianLag(List<RecordingRow> rows) {
    return SubjectGroup.defined(
        new Quantiles(defined(rows.stream().map(row -> row.score().lagSeconds()))).at(0.5));
  }

  private static double[] defined(Stream<@Nullable Double> values) {
    return values.filter(Objects::nonNull).mapToDouble(Double::doubleValue).toArray();
  }

  /** The order of an immutable map changes from one process to the next, and the bytes must not. */
  private static ProtocolInfo sorted(ProtocolInfo protocol) {
    return new ProtocolInfo(
        protocol.hash(),
        new TreeMap<>(protocol.settings()),
        protocol.windowsHash(),
        protocol.windows(),
        new TreeMap<>(protocol.droppedWindows()),
        protocol.scorerRevision());
  }
}
