package org.pulsebench.internal.gate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.markup.Numbers;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.statistics.Holm;
import org.pulsebench.internal.statistics.Paired;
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

  /** One accuracy figure of one method, with the test of its change. */
  private record Candidate(String method, Metric metric, Paired paired) {
    boolean changed() {
      return Math.abs(paired.difference()) > 0;
    }

    /** The p-value for "it got worse". */
    double p() {
      return (paired.difference() > 0) != metric.higherIsBetter() ? paired.oneSidedP() : 1;
    }
  }

  /**
   * Checks every method of the baseline.
   *
   * @param requested metrics to check besides heart-rate MAE and those that have a threshold or a
   *     tolerance
   */
  public static List<GateCheck> check(
      StoredRun baseline, StoredRun current, Tolerances tolerances, List<Metric> requested) {
    if (!baseline.results().complete()) {
      throw new InputException(baseline.folder(), "an incomplete run cannot be a baseline");
    }
    ProtocolInfo before = baseline.results().protocol();
    ProtocolInfo after = current.results().protocol();
    if (!current.results().complete()
        && before.settings().equals(after.settings())
        && !before.hash().equals(after.hash())) {
      // Losing a recording changes the windows. That is the run's failure, and no mistake in usage.
      return List.of(
          failure("", "same windows", null, "the run lacks some of the baseline's windows"));
    }
    RunPair runs = new RunPair(baseline, current);
    if (!runs.hardwareDifferences().isEmpty()) {
      throw new InputException(
          "cannot compare latencies from other hardware: "
              + String.join("; ", runs.hardwareDifferences())
              + ". Profile both runs on one machine, or pass --no-latency");
    }
    return new Regressions(runs, tolerances, requested).checks();
  }

  private List<GateCheck> checks() {
    List<String> methods = List.copyOf(runs.baseline().results().methods().keySet());
    List<String> kept =
        methods.stream().filter(runs.current().results().methods()::containsKey).toList();
    List<GateCheck> checks = accuracy(kept.stream().flatMap(this::candidates).toList());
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

  private Stream<Candidate> candidates(String method) {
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
        .map(metric -> new Candidate(method, metric, runs.paired(method, metric)));
  }

  /** The figures that changed at all are one family for Holm's correction. */
  private List<GateCheck> accuracy(List<Candidate> candidates) {
    List<Candidate> family = candidates.stream().filter(Candidate::changed).toList();
    double[] adjusted = Holm.adjust(family.stream().mapToDouble(Candidate::p).toArray());
    List<GateCheck> checks = new ArrayList<>();
    for (Candidate candidate : candidates) {
      checks.add(
          accuracy(
              candidate,
              candidate.changed() ? adjusted[family.indexOf(candidate)] : 1,
              family.size()));
    }
    return checks;
  }

  private GateCheck accuracy(Candidate candidate, double pHolm, int tests) {
    String method = candidate.method();
    String id = candidate.metric().id();
    Double before = runs.baseline().value(method, id);
    Double after = runs.current().value(method, id);
    if (before == null || after == null) {
      return new GateCheck(
          GateCheck.Kind.BASELINE,
          method,
          id,
          before,
          after,
          "",
          Check.Status.FAILED,
          "the metric is missing or undefined in the " + (after == null ? "run" : "baseline"));
    }
    boolean higher = candidate.metric().higherIsBetter();
    double limit = before + (higher ? -1 : 1) * tolerances.allowed(id, before);
    Finding finding =
        lostDefinition(method, id)
            .orElseGet(
                () ->
                    (higher ? after >= limit : after <= limit)
                        ? new Finding(true, "")
                        : beyondTolerance(candidate, pHolm, tests));
    return new GateCheck(
        GateCheck.Kind.BASELINE,
        method,
        id,
        before,
        after,
        limit(higher, limit),
        GateCheck.passedIf(finding.passes()),
        finding.note());
  }

  private record Finding(boolean passes, String note) {}

  /** A figure must not improve by becoming undefined where it was bad. */
  private Optional<Finding> lostDefinition(String method, String id) {
    double before = definedShare(runs.baseline(), method, id);
    double after = definedShare(runs.current(), method, id);
    return after >= coverageLimit(before)
        ? Optional.empty()
        : Optional.of(
            new Finding(
                false,
                "defined on "
                    + Numbers.percent(after)
                    + " of the data, down from "
                    + Numbers.percent(before)));
  }

  private static double definedShare(StoredRun run, String method, String id) {
    return requireNonNull(requireNonNull(run.results().methods().get(method)).metrics().get(id))
        .definedShare();
  }

  private static Finding beyondTolerance(Candidate candidate, double pHolm, int tests) {
    Paired paired = candidate.paired();
    if (Holm.canReject(paired.smallestOneSidedP(), tests)) {
      boolean clear = pHolm <= Holm.LEVEL;
      return new Finding(
          !clear,
          (clear ? "clearly worse" : "past the limit, but could be chance")
              + " ("
              + Numbers.pEquals(pHolm)
              + ")");
    }
    // Otherwise a small run could never fail, however broken the method.
    boolean unanimous = candidate.p() <= paired.smallestOneSidedP();
    return new Finding(
        !unanimous,
        (unanimous ? "worse on every subject" : "past the limit")
            + "; too few subjects ("
            + paired.subjects()
            + ") to rule out chance");
  }

  private GateCheck coverage(String method) {
    Double before = runs.baseline().value(method, Metric.COVERAGE);
    Double after = runs.current().value(method, Metric.COVERAGE);
    if (before == null || after == null) {
      return failure(method, Metric.COVERAGE, before, "no window was scored");
    }
    double limit = coverageLimit(before);
    return new GateCheck(
        GateCheck.Kind.BASELINE,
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
    return new GateCheck(
        GateCheck.Kind.BASELINE,
        method,
        id,
        baseline,
        time.applyAsDouble(after),
        limit(false, limit),
        GateCheck.passedIf(time.applyAsDouble(after) <= limit),
        "the limit includes " + Numbers.figure(noiseMs) + " ms of noise");
  }

  private static String limit(boolean lower, double limit) {
    return (lower ? "min " : "max ") + Numbers.figure(limit);
  }

  private static GateCheck failure(
      String method, String metric, @Nullable Double baseline, String note) {
    return new GateCheck(
        GateCheck.Kind.BASELINE, method, metric, baseline, null, "", Check.Status.FAILED, note);
  }
}
