package org.pulsebench.internal.summary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.statistics.Holm;
import org.pulsebench.internal.statistics.PairedSamples;
import org.pulsebench.internal.statistics.PowerAnalysis;
import org.pulsebench.internal.statistics.StandardError;
import org.pulsebench.internal.statistics.Sums;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.Comparison.Verdict;
import org.pulsebench.results.Interval;
import org.pulsebench.results.MethodPair;

/**
 * Tests every pair of methods. The planned pairs on one metric are one family for Holm's
 * correction, and the others get no verdict.
 */
final class Comparisons {
  private Comparisons() {}

  private record Pair(MethodPair names, PairedSamples paired, StandardError ofSeeds, double p) {}

  private record Outlook(
      @Nullable Double detectableGap, @Nullable Integer subjectsNeeded, boolean moreSeeds) {
    static final Outlook NONE = new Outlook(null, null, false);
  }

  /** With no pair planned, all are. */
  static List<Comparison> of(Map<String, SubjectGroup> methods, List<MethodPair> planned) {
    Set<MethodPair> eitherWay = new HashSet<>(planned);
    planned.forEach(pair -> eitherWay.add(new MethodPair(pair.b(), pair.a())));
    List<Comparison> comparisons = new ArrayList<>();
    for (Metric metric : Metric.COMPARED) {
      List<Pair> pairs = pairs(metric, methods);
      double[] adjusted =
          Holm.adjust(
              pairs.stream()
                  .filter(pair -> isPlanned(pair, eitherWay))
                  .mapToDouble(Pair::p)
                  .toArray());
      int next = 0;
      for (Pair pair : pairs) {
        comparisons.add(
            isPlanned(pair, eitherWay)
                ? judged(metric, pair, adjusted[next++], adjusted.length)
                : comparison(metric, pair, Double.NaN, Verdict.EXPLORATORY, Outlook.NONE));
      }
    }
    return List.copyOf(comparisons);
  }

  private static boolean isPlanned(Pair pair, Set<MethodPair> planned) {
    return planned.isEmpty() || planned.contains(pair.names());
  }

  private static List<Pair> pairs(Metric metric, Map<String, SubjectGroup> methods) {
    List<String> names = List.copyOf(methods.keySet());
    List<Map<String, Sums>> sums =
        methods.values().stream().map(cohort -> cohort.bySubject(metric)).toList();
    List<StandardError> seeds =
        methods.values().stream().map(cohort -> cohort.seedError(metric)).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < names.size(); a++) {
      for (int b = a + 1; b < names.size(); b++) {
        PairedSamples paired = SubjectSums.pair(metric, sums.get(a), sums.get(b));
        if (Double.isFinite(paired.difference())) {
          StandardError ofSeeds = seeds.get(a).plus(seeds.get(b));
          double p = paired.twoSidedP(ofSeeds);
          pairs.add(new Pair(new MethodPair(names.get(a), names.get(b)), paired, ofSeeds, p));
        }
      }
    }
    return pairs;
  }

  private static Comparison judged(Metric metric, Pair pair, double pHolm, int tests) {
    PairedSamples paired = pair.paired();
    if (pHolm <= Holm.LEVEL) {
      boolean first = (paired.difference() > 0) == metric.higherIsBetter();
      return comparison(
          metric, pair, pHolm, first ? Verdict.A_BETTER : Verdict.B_BETTER, Outlook.NONE);
    }
    boolean testable = Holm.canReject(2 * paired.smallestOneSidedP(), tests);
    Verdict verdict = testable ? Verdict.UNCLEAR : Verdict.TOO_FEW_SUBJECTS;
    StandardError ofSubjects = paired.standardError();
    if (ofSubjects == null) {
      return comparison(metric, pair, pHolm, verdict, Outlook.NONE);
    }
    PowerAnalysis power = new PowerAnalysis(ofSubjects, pair.ofSeeds(), paired.subjects(), tests);
    Integer needed = power.subjectsToShow(paired.difference());
    Integer withMoreSeeds =
        needed == null ? power.withEndlessSeeds().subjectsToShow(paired.difference()) : null;
    return comparison(
        metric,
        pair,
        pHolm,
        verdict,
        new Outlook(
            testable ? power.detectableGap() : null,
            needed == null ? withMoreSeeds : needed,
            withMoreSeeds != null));
  }

  private static Comparison comparison(
      Metric metric, Pair pair, double pHolm, Verdict verdict, Outlook outlook) {
    PairedSamples paired = pair.paired();
    Interval interval = paired.interval();
    return new Comparison(
        pair.names().a(),
        pair.names().b(),
        metric.id(),
        paired.difference(),
        interval == null
            ? null
            : metric
                .range()
                .ofDifference()
                .clip(pair.ofSeeds().widen(interval, paired.difference(), paired.subjects())),
        paired.subjects(),
        pair.p(),
        pHolm,
        verdict,
        outlook.detectableGap(),
        outlook.subjectsNeeded(),
        outlook.moreSeeds());
  }
}
