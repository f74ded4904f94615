package org.pulsebench.internal.ranking;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ProseLists;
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
    return FigureText.count(results.subjects(), "test subject")
        + ", "
        + FigureText.count(results.protocol().windows(), "window")
        + ", "
        + results.recordings().used()
        + " of "
        + FigureText.count(results.recordings().found(), "recording")
        + " used, "
        + FigureText.count(results.seeds().size(), "seed");
  }

  /** What the tests say, and then all that qualifies them. No topic is empty. */
  public static List<VerdictTopic> topics(Results results) {
    List<Standing> ranked = Standing.ranked(results);
    if (ranked.isEmpty()) {
      return List.of();
    }
    PairSentences pairs = new PairSentences(results);
    return Stream.of(
            new VerdictTopic("Leak", SetupText.leaks(Standing.of(results))),
            results.planned().isEmpty() ? pairs.ofLeader(ranked.get(0).name()) : pairs.ofPlan(),
            new VerdictTopic("Sweep", SetupText.sweep(results).stream().toList()),
            new VerdictTopic(
                "Readout", new ReadoutRanking(results).disagreement().stream().toList()),
            new VerdictTopic("Controls", new ControlMarks(results, ranked).sentences()))
        .filter(topic -> !topic.sentences().isEmpty())
        .toList();
  }

  /** The same comparison with the other method first. */
  public static Comparison reversed(Comparison pair) {
    Interval interval = pair.ci95();
    Comparison.Verdict verdict =
        switch (pair.verdict()) {
          case A_BETTER -> Comparison.Verdict.B_BETTER;
          case B_BETTER -> Comparison.Verdict.A_BETTER;
          case UNCLEAR, TOO_FEW_SUBJECTS, EXPLORATORY -> pair.verdict();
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
        verdict,
        pair.detectableGap(),
        pair.subjectsNeeded(),
        pair.moreSeedsNeeded());
  }

  public static String headline(Results results) {
    List<Standing> ranked = Standing.ranked(results);
    if (ranked.isEmpty()) {
      return "No method has a complete result.";
    }
    MetricResult error = ranked.get(0).metric(ERROR);
    List<String> first =
        ranked.stream()
            .filter(standing -> Objects.equals(standing.rank(), 1))
            .map(Standing::label)
            .toList();
    String claim =
        ranked.size() == 1
            ? " has a mean heart-rate error of "
            : first.size() == 1
                ? " has the lowest mean heart-rate error: "
                : " share the lowest mean heart-rate error: ";
    return ProseLists.list(first)
        + claim
        + FigureText.figure(ERROR, error.value())
        + " bpm"
        + (error.ci95() == null
            ? ""
            : " (95 % interval " + FigureText.interval(ERROR, error.ci95()) + ")")
        + (ranked.get(0).losesToControl(ERROR)
            ? ", which is no better than knowing nothing."
            : ".");
  }
}
