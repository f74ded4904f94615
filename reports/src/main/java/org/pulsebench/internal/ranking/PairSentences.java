package org.pulsebench.internal.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ProseLists;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Comparison;
import org.pulsebench.results.Comparison.Verdict;
import org.pulsebench.results.Results;

/** Says what the tests on heart-rate MAE found, and what they could have found. */
final class PairSentences {
  private static final Metric ERROR = Metric.HR_MAE_BPM;
  private static final String TITLE = "Comparisons";

  /** More planned pairs than this read better as a table. */
  private static final int MOST_SENTENCES = 3;

  private static final int MOST_ROWS = 20;

  private final List<Comparison> pairs;

  PairSentences(Results results) {
    pairs = Standing.pairs(results, ERROR);
  }

  /** The leader against the rest, for a run that planned nothing. */
  VerdictTopic ofLeader(String leader) {
    List<String> sentences = new ArrayList<>();
    List<Comparison> beaten = against(leader, Verdict.A_BETTER);
    if (!beaten.isEmpty()) {
      sentences.add(leader + " is clearly better than " + rivals(beaten) + nearestGap(beaten));
    }
    List<Comparison> unclear = against(leader, Verdict.UNCLEAR);
    if (!unclear.isEmpty()) {
      sentences.add(
          "The lead of "
              + leader
              + " over "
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
              + ") to tell whether "
              + leader
              + " is better than "
              + rivals(untestable)
              + "."
              + outlook(nearest));
    }
    return new VerdictTopic(TITLE, sentences);
  }

  /** Each planned pair, the clear ones first. */
  VerdictTopic ofPlan() {
    List<Comparison> planned =
        pairs.stream()
            .filter(pair -> pair.verdict() != Verdict.EXPLORATORY)
            .sorted(Comparator.comparing(Comparison::verdict))
            .toList();
    int exploratory = pairs.size() - planned.size();
    String end =
        exploratory == 0
            ? "."
            : exploratory == 1
                ? "; the other pair is exploratory."
                : "; the other " + FigureText.whole(exploratory) + " pairs are exploratory.";
    String covered = FigureText.count(planned.size(), "planned comparison");
    if (planned.size() <= MOST_SENTENCES) {
      String first =
          planned.isEmpty()
              ? "No planned comparison could be made"
              : "The verdict covers " + covered;
      return new VerdictTopic(
          TITLE,
          Stream.concat(Stream.of(first + end), planned.stream().map(this::sentence)).toList());
    }
    List<Comparison> shown = planned.subList(0, Math.min(planned.size(), MOST_ROWS));
    int more = planned.size() - shown.size();
    return new VerdictTopic(
        TITLE,
        List.of("Of " + covered + ", " + counts(planned) + end),
        PairTable.ofHeartRate(shown),
        (PairTable.outlookLegend(shown)
                + (more == 0 ? "" : " results.json has the other " + more + "."))
            .strip());
  }

  /** Such as "2 are clear and 8 could be chance". */
  private static String counts(List<Comparison> planned) {
    long unclear = planned.stream().filter(pair -> pair.verdict() == Verdict.UNCLEAR).count();
    long untestable =
        planned.stream().filter(pair -> pair.verdict() == Verdict.TOO_FEW_SUBJECTS).count();
    long clear = planned.size() - unclear - untestable;
    List<String> counts = new ArrayList<>();
    counts.add(clear == 0 ? "none is clear" : clear + (clear == 1 ? " is clear" : " are clear"));
    if (unclear > 0) {
      counts.add(unclear + " could be chance");
    }
    if (untestable > 0) {
      counts.add(untestable + (untestable == 1 ? " has" : " have") + " too few subjects");
    }
    return ProseLists.list(counts);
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
  private static String outlook(Comparison pair) {
    Double detectable = pair.detectableGap();
    Integer needed = pair.subjectsNeeded();
    String end = pair.moreSeedsNeeded() ? ", given more seeds." : ".";
    if (detectable == null) {
      String gap = FigureText.figure(ERROR, Math.abs(pair.difference()));
      return needed == null
          ? ""
          : " Roughly " + FigureText.whole(needed) + " would settle a gap of " + gap + " bpm" + end;
    }
    if (detectable == 0 && pair.difference() == 0) {
      return " The two score the same on every subject.";
    }
    return " These "
        + pair.subjects()
        + " subjects could have shown a gap of "
        + FigureText.figure(ERROR, detectable)
        + " bpm; "
        + (needed == null
            ? "even 10,000 would not"
            : "roughly " + FigureText.whole(needed) + " would")
        + " settle this one"
        + end;
  }

  private List<Comparison> against(String leader, Verdict verdict) {
    return pairs.stream()
        .filter(pair -> pair.a().equals(leader) && pair.verdict() == verdict)
        .toList();
  }

  private static String rivals(List<Comparison> pairs) {
    return ProseLists.list(pairs.stream().map(Comparison::b).toList());
  }

  private static String nearestGap(List<Comparison> pairs) {
    Comparison nearest = pairs.get(0);
    return (pairs.size() == 1 ? ": the gap is " : ": the gap to " + nearest.b() + " is ")
        + gap(nearest);
  }

  /** How far the second method is behind the first. */
  private static String gap(Comparison pair) {
    Comparison behind = Conclusion.reversed(pair);
    return FigureText.figure(ERROR, behind.difference())
        + " bpm ("
        + (behind.ci95() == null ? "" : FigureText.interval(ERROR, behind.ci95()) + "; ")
        + "corrected "
        + FigureText.pEquals(pair.pHolm())
        + ").";
  }
}
