package org.pulsebench.internal.ranking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ProseLists;
import org.pulsebench.internal.summary.BestControl;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Results;

/** Says which figures are no better than knowing nothing. */
public final class ControlMarks {
  public static final String MARK = "\u2021";
  public static final String NOTE =
      MARK
          + " marks a figure that does not beat its best control. The controls never saw the"
          + " recording, and have no rank.";

  /** The metrics that the verdict goes through one by one, after heart-rate MAE. */
  private static final List<Metric> MAIN =
      Stream.concat(Leaderboard.LESSER.stream(), Metric.COMPARED.stream())
          .filter(metric -> metric != Metric.HR_MAE_BPM)
          .distinct()
          .toList();

  private final Results results;
  private final List<Standing> ranked;

  ControlMarks(Results results, List<Standing> ranked) {
    this.results = results;
    this.ranked = ranked;
  }

  /** The mark, or nothing if the figure beats its controls or has none. */
  public static String of(Standing method, Metric metric) {
    return method.losesToControl(metric) ? MARK : "";
  }

  /** For example "constant, 16.0 ms". */
  public static String describe(BestControl best, Metric metric) {
    return (best.name() + ", " + FigureText.figure(metric, best.value()) + " " + metric.unit())
        .strip();
  }

  /** Empty if the run has no control. */
  List<String> sentences() {
    return Stream.concat(onHeartRate().stream(), onOtherMetrics().stream()).toList();
  }

  private List<String> onHeartRate() {
    Metric metric = Metric.HR_MAE_BPM;
    if (BestControl.of(results.controls(), metric) == null) {
      return List.of();
    }
    List<String> losers = losers(metric);
    String who =
        !losers.isEmpty()
            ? noneBeats(metric) && ranked.size() > 1
                ? "no method beats"
                : ProseLists.list(losers, "does not beat", "do not beat")
            : ranked.size() == 1 ? "it beats" : "every method beats";
    return List.of(
        "On heart-rate error, " + who + " knowing nothing (best control: " + best(metric) + ").");
  }

  private List<String> onOtherMetrics() {
    List<String> sentences = new ArrayList<>();
    List<String> lost =
        MAIN.stream()
            .filter(this::noneBeats)
            .map(metric -> metric.label() + " (best control: " + best(metric) + ")")
            .toList();
    if (!lost.isEmpty()) {
      sentences.add("No method beats knowing nothing on " + ProseLists.list(lost) + ".");
    }
    Map<List<String>, List<String>> byLosers = new LinkedHashMap<>();
    for (Metric metric : MAIN) {
      if (!noneBeats(metric) && !losers(metric).isEmpty()) {
        byLosers.computeIfAbsent(losers(metric), names -> new ArrayList<>()).add(metric.label());
      }
    }
    byLosers.forEach(
        (names, metrics) ->
            sentences.add(
                ProseLists.list(names, "does", "do")
                    + " not beat the controls on "
                    + ProseLists.list(metrics)
                    + "."));
    List<String> lesser =
        Stream.of(Metric.values())
            .filter(metric -> metric != Metric.HR_MAE_BPM && !MAIN.contains(metric))
            .filter(this::noneBeats)
            .map(Metric::label)
            .toList();
    if (!lesser.isEmpty()) {
      sentences.add(
          "Of the metrics beyond the leaderboard, no method beats the controls on "
              + ProseLists.list(lesser)
              + ".");
    }
    return sentences;
  }

  private List<String> losers(Metric metric) {
    return ranked.stream()
        .filter(method -> method.losesToControl(metric))
        .map(Standing::name)
        .toList();
  }

  private boolean noneBeats(Metric metric) {
    return !losers(metric).isEmpty()
        && ranked.stream()
            .noneMatch(method -> Boolean.TRUE.equals(method.metric(metric).beatsControls()));
  }

  private String best(Metric metric) {
    BestControl best = BestControl.of(results.controls(), metric);
    return best == null ? "none" : describe(best, metric);
  }
}
