package org.pulsebench.internal.gate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.gate.RegressionRule.CheckedFigure;
import org.pulsebench.internal.gate.RegressionRule.Ruling;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Latency;
import org.pulsebench.results.ProtocolInfo;
import org.pulsebench.results.Threshold;

/** Judges a run against its baseline. */
public final class Regressions {
  private final RunPair runs;
  private final Tolerances tolerances;
  private final List<Metric> requested;

  private Regressions(RunPair runs, Tolerances tolerances, List<Metric> requested) {
    this.runs = runs;
    this.tolerances = tolerances;
    this.requested = requested;
  }

  /**
   * Checks every method of the baseline.
   *
   * @param requested metrics to check besides heart-rate MAE and those that have a threshold or a
   *     tolerance
   * @param onlyClear whether a regression must also be clear in a paired test over subjects
   */
  public static Gate check(
      StoredRun baseline,
      StoredRun current,
      Tolerances tolerances,
      List<Metric> requested,
      boolean onlyClear) {
    if (!baseline.results().complete()) {
      throw new InputException(baseline.folder(), "an incomplete run cannot be a baseline");
    }
    ProtocolInfo before = baseline.results().protocol();
    ProtocolInfo after = current.results().protocol();
    if (!current.results().complete()
        && before.settings().equals(after.settings())
        && !before.windowsHash().equals(after.windowsHash())) {
      // Losing a recording changes the windows. That is the run's failure, and no mistake in usage.
      return new Gate(
          List.of(
              failure("", "same windows", null, "the run lacks some of the baseline's windows")),
          List.of());
    }
    RunPair runs = new RunPair(baseline, current);
    if (!runs.hardwareDifferences().isEmpty()) {
      throw new InputException(
          "cannot compare latencies from other hardware: "
              + String.join("; ", runs.hardwareDifferences())
              + ". Profile both runs on one machine, or pass --no-latency");
    }
    RegressionRule rule = onlyClear ? new SubjectTestRule() : new SeedSpreadRule();
    return new Gate(new Regressions(runs, tolerances, requested).checks(rule), runs.notes());
  }

  private List<GateCheck> checks(RegressionRule rule) {
    List<String> methods = List.copyOf(runs.baseline().results().methods().keySet());
    List<String> kept =
        methods.stream().filter(runs.current().results().methods()::containsKey).toList();
    List<GateCheck> checks = accuracy(kept.stream().flatMap(this::figures).toList(), rule);
    for (String method : methods) {
      if (!kept.contains(method)) {
        checks.add(failure(method, "method present", null, "the method is gone"));
        continue;
      }
      checks.add(coverage(method));
      Latency.Timing timing = runs.baseline().timing(method);
      if (timing != null) {
        checks.add(
            latency(
                method,
                Metric.LATENCY_P50,
                timing,
                Latency.Timing::p50Ms,
                Latency.Timing::p50NoiseMs));
        checks.add(
            latency(
                method,
                Metric.LATENCY_P99,
                timing,
                Latency.Timing::p99Ms,
                Latency.Timing::p99NoiseMs));
      }
    }
    checks.sort(Comparator.comparingInt(check -> methods.indexOf(check.method())));
    return checks;
  }

  private Stream<CheckedFigure> figures(String method) {
    List<String> gated =
        Stream.of(runs.baseline(), runs.current())
            .flatMap(run -> run.results().gate().stream())
            .filter(threshold -> threshold.method().equals(method))
            .map(Threshold::metric)
            .toList();
    return Stream.of(Metric.values())
        .filter(
            metric ->
                metric == Metric.HR_MAE_BPM
                    || requested.contains(metric)
                    || gated.contains(metric.id())
                    || tolerances.names(metric))
        .map(metric -> new CheckedFigure(method, metric));
  }

  private List<GateCheck> accuracy(List<CheckedFigure> figures, RegressionRule rule) {
    Map<CheckedFigure, Ruling> findings =
        rule.judge(runs, figures.stream().filter(this::definedInBoth).toList());
    List<GateCheck> checks = new ArrayList<>();
    for (CheckedFigure figure : figures) {
      Ruling finding = findings.get(figure);
      checks.add(finding == null ? undefined(figure) : accuracy(figure, finding));
    }
    return checks;
  }

  private boolean definedInBoth(CheckedFigure figure) {
    return Stream.of(runs.baseline(), runs.current())
        .allMatch(run -> run.value(figure.method(), figure.metric().id()) != null);
  }

  private GateCheck undefined(CheckedFigure figure) {
    String id = figure.metric().id();
    Double after = runs.current().value(figure.method(), id);
    boolean predates =
        after != null && RunPair.result(runs.baseline(), figure.method(), figure.metric()) == null;
    return new GateCheck(
        GateCheck.CheckSource.BASELINE,
        figure.method(),
        id,
        runs.baseline().value(figure.method(), id),
        after,
        "",
        predates ? Check.Status.SKIPPED : Check.Status.FAILED,
        predates
            ? "the baseline is older than this metric; run it again"
            : "the metric is missing or undefined in the " + (after == null ? "run" : "baseline"));
  }

  private GateCheck accuracy(CheckedFigure figure, Ruling ifPastLimit) {
    String method = figure.method();
    String id = figure.metric().id();
    double before = requireNonNull(runs.baseline().value(method, id));
    double after = requireNonNull(runs.current().value(method, id));
    boolean higher = figure.metric().higherIsBetter();
    double limit = before + (higher ? -1 : 1) * tolerances.allowed(id, before);
    boolean within = higher ? after >= limit : after <= limit;
    Ruling finding = lostDefinition(method, id).orElse(within ? new Ruling(true, "") : ifPastLimit);
    return new GateCheck(
        GateCheck.CheckSource.BASELINE,
        method,
        id,
        before,
        after,
        limit(higher, limit),
        GateCheck.passedIf(finding.passes()),
        finding.note(),
        within ? List.of() : WorstGroups.of(runs, method, figure.metric()));
  }

  /** A figure must not improve by becoming undefined where it was bad. */
  private Optional<Ruling> lostDefinition(String method, String id) {
    double before = definedShare(runs.baseline(), method, id);
    double after = definedShare(runs.current(), method, id);
    return after >= coverageLimit(before)
        ? Optional.empty()
        : Optional.of(
            new Ruling(
                false,
                "defined on "
                    + FigureText.percent(after)
                    + " of the data, down from "
                    + FigureText.percent(before)));
  }

  private static double definedShare(StoredRun run, String method, String id) {
    return requireNonNull(requireNonNull(run.results().methods().get(method)).metrics().get(id))
        .definedShare();
  }

  private GateCheck coverage(String method) {
    Double before = runs.baseline().value(method, Metric.COVERAGE);
    Double after = runs.current().value(method, Metric.COVERAGE);
    if (before == null || after == null) {
      return failure(method, Metric.COVERAGE, before, "no window was scored");
    }
    double limit = coverageLimit(before);
    return new GateCheck(
        GateCheck.CheckSource.BASELINE,
        method,
        Metric.COVERAGE,
        before,
        after,
        limit(true, limit),
        GateCheck.passedIf(after >= limit),
        after >= limit ? "" : "coverage was lost");
  }

  private double coverageLimit(double baseline) {
    return Math.max(0, baseline - tolerances.allowed(Metric.COVERAGE, baseline));
  }

  private GateCheck latency(
      String method,
      String id,
      Latency.Timing before,
      ToDoubleFunction<Latency.Timing> time,
      ToDoubleFunction<Latency.Timing> noise) {
    Latency.Timing after = runs.current().timing(method);
    double baseline = time.applyAsDouble(before);
    if (after == null) {
      return failure(method, id, baseline, "not measured: profile the run, or pass --no-latency");
    }
    double noiseMs = Math.hypot(noise.applyAsDouble(before), noise.applyAsDouble(after));
    double limit = baseline + tolerances.allowed(id, baseline) + noiseMs;
    boolean passed = time.applyAsDouble(after) <= limit;
    return new GateCheck(
        GateCheck.CheckSource.BASELINE,
        method,
        id,
        baseline,
        time.applyAsDouble(after),
        limit(false, limit),
        GateCheck.passedIf(passed),
        "the limit includes "
            + FigureText.figure(noiseMs)
            + " ms of noise"
            + (passed
                ? ""
                : StageBlame.growth(before, after).map(blame -> "; " + blame).orElse("")));
  }

  private static String limit(boolean lower, double limit) {
    return (lower ? "min " : "max ") + FigureText.figure(limit);
  }

  private static GateCheck failure(
      String method, String metric, @Nullable Double baseline, String note) {
    return new GateCheck(
        GateCheck.CheckSource.BASELINE,
        method,
        metric,
        baseline,
        null,
        "",
        Check.Status.FAILED,
        note);
  }
}
