package org.pulsebench.internal.summary;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.statistics.Bootstrap;
import org.pulsebench.internal.statistics.Sums;
import org.pulsebench.results.Interval;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.WindowRow;

/** Some rows of one method, tallied by subject. */
final class Cohort {
  private final SortedMap<Subject, Tally> tallies = new TreeMap<>(Subject.ORDER);

  Cohort(List<WindowRow> windows, List<RecordingRow> recordings) {
    Map<Subject, Tally> found = new HashMap<>();
    windows.forEach(
        row -> found.computeIfAbsent(Subject.of(row.trial()), subject -> new Tally()).add(row));
    recordings.forEach(
        row ->
            found
                .computeIfAbsent(Subject.of(row.trial()), subject -> new Tally())
                .add(row.score()));
    tallies.putAll(found);
  }

  int subjects() {
    return tallies.size();
  }

  int windows() {
    return count(Tally::distinctWindows);
  }

  @Nullable Double coverage() {
    return defined(count(Tally::coveredRows) / (double) count(Tally::windowRows));
  }

  @Nullable Double value(Metric metric) {
    return defined(metric.statistic().of(Sums.total(sums(metric))));
  }

  @Nullable Interval interval(Metric metric) {
    return value(metric) == null ? null : Bootstrap.interval(metric.statistic(), sums(metric));
  }

  double definedShare(Metric metric) {
    return Sums.total(sums(metric)).n() / Math.max(1, count(tally -> tally.rows(metric)));
  }

  /** The subjects that define the metric, by {@code dataset/id}. */
  Map<String, Sums> bySubject(Metric metric) {
    Map<String, Sums> sums = new LinkedHashMap<>();
    tallies.forEach(
        (subject, tally) -> {
          if (tally.sums(metric).n() > 0) {
            sums.put(subject.qualified(), tally.sums(metric));
          }
        });
    return sums;
  }

  static @Nullable Double defined(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private List<Sums> sums(Metric metric) {
    return List.copyOf(bySubject(metric).values());
  }

  private int count(ToIntFunction<Tally> ofSubject) {
    return tallies.values().stream().mapToInt(ofSubject).sum();
  }
}
