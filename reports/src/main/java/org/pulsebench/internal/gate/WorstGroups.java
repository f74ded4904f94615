package org.pulsebench.internal.gate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.statistics.Sums;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Group;
import org.pulsebench.results.MethodResult;
import org.pulsebench.results.Threshold;

/** Names the subjects and tags on which a figure got worse by the most. */
final class WorstGroups {
  private static final int MOST_SUBJECTS = 5;
  private static final int MOST_TAGS = 3;

  /** What moved by less than this share of the largest move is not worth a look. */
  private static final double NOTABLE = 0.2;

  private WorstGroups() {}

  private record Move(String name, double before, double after) {
    double worsening(Metric metric) {
      return metric.higherIsBetter() ? before - after : after - before;
    }
  }

  /** A phrase for the subjects and one for the tags, each if any got worse. */
  static List<String> of(RunPair runs, String method, Metric metric) {
    MethodResult before = requireNonNull(runs.baseline().results().methods().get(method));
    MethodResult after = requireNonNull(runs.current().results().methods().get(method));
    List<String> phrases = new ArrayList<>();
    List<Move> subjects = subjects(runs, method, metric, after.byDataset().size() > 1);
    phrase(phrases, "subjects that moved most", subjects, metric, MOST_SUBJECTS);
    // A baseline need not have its windows, and results.json breaks only some metrics down by tag.
    if (!tags(before, after, metric).isEmpty()) {
      phrase(phrases, "tags", tags(before, after, metric), metric, MOST_TAGS);
    } else {
      Metric main = Metric.HR_MAE_BPM;
      phrase(phrases, "tags, by " + main.id(), tags(before, after, main), main, MOST_TAGS);
    }
    return phrases;
  }

  private static List<Move> subjects(
      RunPair runs, String method, Metric metric, boolean nameDataset) {
    Map<String, Sums> after = runs.currentSums().bySubject(method, metric);
    List<Move> moves = new ArrayList<>();
    runs.baselineSums()
        .bySubject(method, metric)
        .forEach(
            (subject, before) ->
                moves.add(
                    new Move(
                        nameDataset ? subject : subject.substring(subject.indexOf('/') + 1),
                        metric.statistic().of(before),
                        metric.statistic().of(after.getOrDefault(subject, Sums.EMPTY)))));
    return moves;
  }

  private static List<Move> tags(MethodResult before, MethodResult after, Metric metric) {
    List<Move> moves = new ArrayList<>();
    before
        .byTag()
        .forEach(
            (tag, groups) ->
                addGroups(moves, tag, groups, after.byTag().getOrDefault(tag, Map.of()), metric));
    if (before.byDataset().size() > 1) {
      addGroups(moves, Threshold.DATASET, before.byDataset(), after.byDataset(), metric);
    }
    return moves;
  }

  private static void addGroups(
      List<Move> moves,
      String key,
      Map<String, Group> before,
      Map<String, Group> after,
      Metric metric) {
    before.forEach(
        (name, group) -> {
          Double from = value(group, metric);
          Double to = value(after.get(name), metric);
          if (from != null && to != null && !name.isEmpty()) {
            moves.add(new Move(key + "=" + name, from, to));
          }
        });
  }

  private static @Nullable Double value(@Nullable Group group, Metric metric) {
    Group.Estimate estimate = group == null ? null : group.metrics().get(metric.id());
    return estimate == null ? null : estimate.value();
  }

  private static void phrase(
      List<String> phrases, String title, List<Move> moves, Metric metric, int most) {
    List<Move> worse =
        moves.stream()
            .filter(move -> move.worsening(metric) > 0)
            .sorted(Comparator.comparingDouble(move -> -move.worsening(metric)))
            .toList();
    if (worse.isEmpty()) {
      return;
    }
    double least = NOTABLE * worse.get(0).worsening(metric);
    List<Move> notable = worse.stream().filter(move -> move.worsening(metric) >= least).toList();
    phrases.add(
        title
            + ": "
            + notable.stream().limit(most).map(WorstGroups::words).collect(Collectors.joining(", "))
            + (notable.size() > most ? " and " + (notable.size() - most) + " more" : ""));
  }

  private static String words(Move move) {
    return move.name()
        + " ("
        + FigureText.figure(move.before())
        + " to "
        + FigureText.figure(move.after())
        + ")";
  }
}
