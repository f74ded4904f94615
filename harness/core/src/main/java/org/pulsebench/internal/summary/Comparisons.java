package org.pulsebench.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.internal.statistics.Holm;
import org.pulsebench.internal.statistics.Paired;
import org.pulsebench.internal.statistics.Sums;
import org.pulsebench.results.Comparison;

/** Tests every pair of methods. The pairs on one metric are one family for Holm's correction. */
final class Comparisons {
  private Comparisons() {}

  private record Pair(String a, String b, Paired paired) {}

  static List<Comparison> of(Map<String, Cohort> methods) {
    return Metric.COMPARED.stream()
        .flatMap(metric -> family(metric, pairs(metric, methods)))
        .toList();
  }

  private static List<Pair> pairs(Metric metric, Map<String, Cohort> methods) {
    List<String> names = List.copyOf(methods.keySet());
    List<Map<String, Sums>> sums =
        methods.values().stream().map(cohort -> cohort.bySubject(metric)).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < names.size(); a++) {
      for (int b = a + 1; b < names.size(); b++) {
        Paired paired = SubjectSums.pair(metric, sums.get(a), sums.get(b));
        if (Double.isFinite(paired.difference())) {
          pairs.add(new Pair(names.get(a), names.get(b), paired));
        }
      }
    }
    return pairs;
  }

  private static Stream<Comparison> family(Metric metric, List<Pair> pairs) {
    double[] p = pairs.stream().mapToDouble(pair -> pair.paired().twoSidedP()).toArray();
    double[] adjusted = Holm.adjust(p);
    return IntStream.range(0, p.length)
        .mapToObj(
            i -> {
              Pair pair = pairs.get(i);
              Paired paired = pair.paired();
              return new Comparison(
                  pair.a(),
                  pair.b(),
                  metric.id(),
                  paired.difference(),
                  paired.interval(),
                  paired.subjects(),
                  p[i],
                  adjusted[i],
                  verdict(metric, paired, adjusted[i], p.length));
            });
  }

  private static Comparison.Verdict verdict(Metric metric, Paired paired, double pHolm, int tests) {
    if (pHolm <= Holm.LEVEL) {
      return (paired.difference() > 0) == metric.higherIsBetter()
          ? Comparison.Verdict.A_BETTER
          : Comparison.Verdict.B_BETTER;
    }
    return Holm.canReject(2 * paired.smallestOneSidedP(), tests)
        ? Comparison.Verdict.UNCLEAR
        : Comparison.Verdict.TOO_FEW_SUBJECTS;
  }
}
