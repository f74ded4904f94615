package org.pulsebench.internal.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pulsebench.internal.markup.Numbers;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.Interval;
import org.pulsebench.results.MetricResult;
import org.pulsebench.results.Results;

/** Says in plain words which method is better, by how much, and whether that could be chance. */
public final class Conclusion {
  private static final Metric ERROR = Metric.HR_MAE_BPM;

  private Conclusion() {}

  /** What the figures rest on. */
  public static String basis(Results results) {
    return Numbers.count(results.subjects(), "test subject")
        + ", "
        + Numbers.count(results.protocol().windows(), "window")
        + ", "
        + results.recordings().used()
        + " of "
        + Numbers.count(results.recordings().found(), "recording")
        + " used, "
        + Numbers.count(results.seeds().size(), "seed");
  }

  /** The headline, then what the tests say. */
  public static List<String> sentences(Results results) {
    List<Standing> ranked =
        Standing.of(results).stream().filter(standing -> standing.rank() != null).toList();
    if (ranked.isEmpty()) {
      return List.of("No method has a complete result.");
    }
    List<String> sentences = new ArrayList<>(List.of(headline(ranked)));
    String best = ranked.get(0).name();
    List<Comparison> rivals =
        ranked.stream().skip(1).flatMap(rival -> between(results, rival.name(), best)).toList();
    List<Comparison> beaten = withVerdict(rivals, Comparison.Verdict.B_BETTER);
    if (!beaten.isEmpty()) {
      sentences.add("It is clearly better than " + names(beaten) + margin(beaten));
    }
    List<Comparison> unclear = withVerdict(rivals, Comparison.Verdict.UNCLEAR);
    if (!unclear.isEmpty()) {
      sentences.add("Its difference from " + names(unclear) + " could be chance" + margin(unclear));
    }
    List<Comparison> untestable = withVerdict(rivals, Comparison.Verdict.TOO_FEW_SUBJECTS);
    if (!untestable.isEmpty()) {
      sentences.add(
          "There are too few subjects ("
              + untestable.get(0).subjects()
              + ") to tell whether it is better than "
              + names(untestable)
              + ".");
    }
    return sentences;
  }

  /** The same comparison with the other method first. */
  public static Comparison reversed(Comparison pair) {
    Interval interval = pair.ci95();
    Comparison.Verdict verdict =
        switch (pair.verdict()) {
          case A_BETTER -> Comparison.Verdict.B_BETTER;
          case B_BETTER -> Comparison.Verdict.A_BETTER;
          case UNCLEAR, TOO_FEW_SUBJECTS -> pair.verdict();
        };
    return new Comparison(
        pair.b(),
        pair.a(),
        pair.metric(),
        -pair.difference(),
        interval == null ? null : new Interval(-interval.high(), -interval.low()),
        pair.subjects(),
        pair.p(),
        pair.pHolm(),
        verdict);
  }

  private static String headline(List<Standing> ranked) {
    MetricResult error = ranked.get(0).metric(ERROR);
    List<String> first =
        ranked.stream()
            .filter(standing -> Objects.equals(standing.rank(), 1))
            .map(Standing::name)
            .toList();
    String claim =
        ranked.size() == 1
            ? " has a mean heart-rate error of "
            : first.size() == 1
                ? " has the lowest mean heart-rate error: "
                : " share the lowest mean heart-rate error: ";
    return list(first)
        + claim
        + Numbers.figure(ERROR, error.value())
        + " bpm"
        + (error.ci95() == null
            ? ""
            : " (95 % interval " + Numbers.interval(ERROR, error.ci95()) + ")")
        + ".";
  }

  private static Stream<Comparison> between(Results results, String a, String b) {
    return results.comparisons().stream()
        .filter(pair -> pair.metric().equals(ERROR.id()))
        .map(pair -> pair.a().equals(b) ? reversed(pair) : pair)
        .filter(pair -> pair.a().equals(a) && pair.b().equals(b));
  }

  private static List<Comparison> withVerdict(List<Comparison> pairs, Comparison.Verdict verdict) {
    return pairs.stream().filter(pair -> pair.verdict() == verdict).toList();
  }

  private static String margin(List<Comparison> pairs) {
    Comparison nearest = pairs.get(0);
    return ": "
        + (pairs.size() == 1 ? "the gap is " : "the gap to " + nearest.a() + " is ")
        + Numbers.figure(ERROR, nearest.difference())
        + " bpm ("
        + Numbers.interval(ERROR, nearest.ci95())
        + "; corrected "
        + Numbers.pEquals(nearest.pHolm())
        + ").";
  }

  private static String names(List<Comparison> pairs) {
    return list(pairs.stream().map(Comparison::a).toList());
  }

  private static String list(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
