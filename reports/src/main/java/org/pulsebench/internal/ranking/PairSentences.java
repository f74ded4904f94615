package org.pulsebench.internal.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pulsebench.internal.markup.Numbers;
import org.pulsebench.internal.markup.Words;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.Comparison.Verdict;
import org.pulsebench.results.Results;

/** Says what the tests on heart-rate MAE found, and what they could have found. */
final class PairSentences {
  private static final Metric ERROR = Metric.HR_MAE_BPM;
  private static final int MOST_PLANNED = 15;

  private final Results results;
  private final List<Comparison> pairs;

  PairSentences(Results results) {
    this.results = results;
    pairs = Standing.pairs(results, ERROR);
  }

  /** The leader against the rest, for a run that planned nothing. */
  List<String> ofLeader(String leader) {
    List<String> sentences = new ArrayList<>();
    List<Comparison> beaten = against(leader, Verdict.A_BETTER);
    if (!beaten.isEmpty()) {
      sentences.add("It is clearly better than " + rivals(beaten) + nearestGap(beaten));
    }
    List<Comparison> unclear = against(leader, Verdict.UNCLEAR);
    if (!unclear.isEmpty()) {
      sentences.add(
          "Its difference from "
              + rivals(unclear)
              + " could be chance"
              + nearestGap(unclear)
              + outlook(unclear.get(0)));
    }
    List<Comparison> untestable = against(leader, Verdict.TOO_FEW_SUBJECTS);
    if (!untestable.isEmpty()) {
      Comparison nearest = untestable.get(0);
      sentences.add(
          "There are too few subjects ("
              + nearest.subjects()
              + ") to tell whether it is better than "
              + rivals(untestable)
              + "."
              + outlook(nearest));
    }
    return sentences;
  }

  /** A sentence for each planned pair, the clear ones first. */
  List<String> ofPlan() {
    List<Comparison> planned =
        pairs.stream()
            .filter(pair -> pair.verdict() != Verdict.EXPLORATORY)
            .sorted(Comparator.comparing(Comparison::verdict))
            .toList();
    List<String> sentences = new ArrayList<>();
    int exploratory = pairs.size() - planned.size();
    sentences.add(
        (planned.isEmpty()
                ? "No planned comparison could be made"
                : "The verdict covers " + Numbers.count(planned.size(), "planned comparison"))
            + (exploratory == 0
                ? "."
                : exploratory == 1
                    ? "; the other pair is exploratory."
                    : "; the other " + Numbers.whole(exploratory) + " pairs are exploratory."));
    planned.stream().limit(MOST_PLANNED).map(this::sentence).forEach(sentences::add);
    if (planned.size() > MOST_PLANNED) {
      sentences.add("results.json has the other " + (planned.size() - MOST_PLANNED) + ".");
    }
    return sentences;
  }

  private String sentence(Comparison pair) {
    String both = pair.a() + " and " + pair.b();
    return switch (pair.verdict()) {
      case A_BETTER ->
          pair.a() + " is clearly better than " + pair.b() + ": the gap is " + gap(pair);
      case B_BETTER -> sentence(Conclusion.reversed(pair));
      case UNCLEAR, EXPLORATORY ->
          "The difference between "
              + both
              + " could be chance: the gap is "
              + gap(pair)
              + outlook(pair);
      case TOO_FEW_SUBJECTS ->
          "There are too few subjects ("
              + pair.subjects()
              + ") to tell "
              + both
              + " apart."
              + outlook(pair);
    };
  }

  /** What these subjects could have shown, and how many would settle it; may be empty. */
  private String outlook(Comparison pair) {
    Double detectable = pair.detectableGap();
    Integer needed = pair.subjectsNeeded();
    if (detectable == null) {
      return needed == null
          ? ""
          : " Roughly "
              + Numbers.whole(needed)
              + " would settle a gap of "
              + Numbers.figure(ERROR, Math.abs(pair.difference()))
              + " bpm.";
    }
    if (detectable == 0 && pair.difference() == 0) {
      return " The two score the same on every subject.";
    }
    return " These "
        + pair.subjects()
        + " subjects could have shown a gap of "
        + Numbers.figure(ERROR, detectable)
        + " bpm; "
        + (needed != null
            ? "roughly " + Numbers.whole(needed) + " would settle this one."
            : "even 10,000 would not settle this one"
                + (seedsVary(pair.a()) || seedsVary(pair.b()) ? " without more seeds." : "."));
  }

  private boolean seedsVary(String name) {
    return Standing.of(results).stream()
        .filter(method -> method.name().equals(name))
        .map(method -> method.metric(ERROR).seeds())
        .anyMatch(spread -> spread != null && spread.max() > spread.min());
  }

  private List<Comparison> against(String leader, Verdict verdict) {
    return pairs.stream()
        .filter(pair -> pair.a().equals(leader) && pair.verdict() == verdict)
        .toList();
  }

  private static String rivals(List<Comparison> pairs) {
    return Words.list(pairs.stream().map(Comparison::b).toList());
  }

  private static String nearestGap(List<Comparison> pairs) {
    Comparison nearest = pairs.get(0);
    return (pairs.size() == 1 ? ": the gap is " : ": the gap to " + nearest.b() + " is ")
        + gap(nearest);
  }

  /** How far the second method is behind the first. */
  private static String gap(Comparison pair) {
    Comparison behind = Conclusion.reversed(pair);
    return Numbers.figure(ERROR, behind.difference())
        + " bpm ("
        + (behind.ci95() == null ? "" : Numbers.interval(ERROR, behind.ci95()) + "; ")
        + "corrected "
        + Numbers.pEquals(pair.pHolm())
        + ").";
  }
}
