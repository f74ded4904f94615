package org.pulsebench.internal.gate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.internal.summary.Summary;
import org.pulsebench.internal.text.NameSuggestion;
import org.pulsebench.internal.text.NaturalOrder;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.Threshold;
import org.pulsebench.results.Trial;
import org.pulsebench.results.WindowRow;

/** The windows of one method that a threshold's {@code where} picks. */
final class WindowGroup {
  private final Map<String, List<String>> where;
  private final List<WindowRow> all;
  private final List<WindowRow> members;

  WindowGroup(Map<String, List<String>> where, List<WindowRow> ofMethod) {
    this.where = where;
    this.all = ofMethod;
    this.members = ofMethod.stream().filter(this::holds).toList();
  }

  /** Such as "skin=dark and subject=s1,s2". */
  static String name(Map<String, List<String>> where) {
    return where.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + String.join(",", entry.getValue()))
        .collect(Collectors.joining(" and "));
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  /** Of coverage or an accuracy metric; null if undefined. */
  @Nullable Double value(String id, Supplier<List<RecordingRow>> recordings) {
    if (id.equals(Metric.COVERAGE)) {
      return members.stream().filter(row -> row.score().fallback() == Fallback.NONE).count()
          / (double) members.size();
    }
    return Metric.byId(id)
        .map(
            metric ->
                Summary.value(
                    metric,
                    members,
                    metric.perRecording() ? whollyIn(recordings.get()) : List.of()))
        .orElse(null);
  }

  /** Such as "40 windows of 2 subjects". */
  String size() {
    return FigureText.count(distinct(true), "window")
        + " of "
        + FigureText.count(distinct(false), "subject");
  }

  /** What the run does not have at all, which is usually a slip of the pen. */
  List<String> unknownNames() {
    return where.keySet().stream().flatMap(this::unknownNames).toList();
  }

  private Stream<String> unknownNames(String key) {
    List<String> keys =
        Stream.concat(
                Stream.of(Threshold.DATASET, Threshold.SUBJECT),
                sorted(all.stream().flatMap(row -> row.tags().keySet().stream())).stream())
            .toList();
    if (!keys.contains(key)) {
      return Stream.of("no window has the tag '" + key + "': " + NameSuggestion.hint(key, keys));
    }
    List<String> known = sorted(all.stream().flatMap(row -> names(row, key).stream()));
    List<String> shown = sorted(all.stream().map(row -> names(row, key).get(0)));
    return where.getOrDefault(key, List.of()).stream()
        .filter(value -> !known.contains(value))
        .map(
            value ->
                "no window has " + key + " '" + value + "': " + NameSuggestion.hint(value, shown));
  }

  private boolean holds(WindowRow row) {
    return where.entrySet().stream()
        .allMatch(
            entry -> names(row, entry.getKey()).stream().anyMatch(entry.getValue()::contains));
  }

  /** The ways to write a window's value for a key, the plainest first. */
  private static List<String> names(WindowRow row, String key) {
    Trial trial = row.trial();
    return switch (key) {
      case Threshold.DATASET -> List.of(trial.dataset());
      case Threshold.SUBJECT -> List.of(trial.subject(), trial.dataset() + "/" + trial.subject());
      default -> List.of(row.tags().getOrDefault(key, ""));
    };
  }

  /** A tag can change within a recording, whose own figures then belong to neither group. */
  private List<RecordingRow> whollyIn(List<RecordingRow> recordings) {
    Set<Trial> inside = members.stream().map(WindowRow::trial).collect(Collectors.toSet());
    Set<Trial> outside =
        all.stream().filter(row -> !holds(row)).map(WindowRow::trial).collect(Collectors.toSet());
    return recordings.stream()
        .filter(row -> inside.contains(row.trial()) && !outside.contains(row.trial()))
        .toList();
  }

  private long distinct(boolean windows) {
    return members.stream()
        .map(
            row ->
                List.of(
                    row.trial().dataset(),
                    row.trial().subject(),
                    windows ? row.trial().recording() + "@" + row.score().startSeconds() : ""))
        .distinct()
        .count();
  }

  private static List<String> sorted(Stream<String> names) {
    return names.distinct().sorted(NaturalOrder.TEXT).toList();
  }
}
