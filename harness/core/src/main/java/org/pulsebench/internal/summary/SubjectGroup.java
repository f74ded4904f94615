package org.pulsebench.internal.summary;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.statistics.Bootstrap;
import org.pulsebench.internal.statistics.StandardError;
import org.pulsebench.internal.statistics.Sums;
import org.pulsebench.results.Interval;
import org.pulsebench.results.WindowRow;

/** Some rows of one method, tallied by subject. */
final class SubjectGroup {
  private final SortedMap<SubjectId, SubjectTally> tallies = new TreeMap<>(SubjectId.ORDER);

  /** The same rows by seed; empty with one seed. */
  private final List<SubjectGroup> bySeed;

  SubjectGroup(MethodRows rows) {
    List<WindowRow> windows = rows.windows();
    Map<SubjectId, SubjectTally> found = new HashMap<>();
    windows.forEach(
        row ->
            found
                .computeIfAbsent(
                    SubjectId.of(row.trial(), rows.samePeople()), subject -> new SubjectTally())
                .add(row));
    rows.recordings()
        .forEach(
            row ->
                found
                    .computeIfAbsent(
                        SubjectId.of(row.trial(), rows.samePeople()), subject -> new SubjectTally())
                    .add(row.score()));
    tallies.putAll(found);
    long[] seeds =
        windows.stream().mapToLong(row -> row.trial().seed()).distinct().sorted().toArray();
    bySeed =
        seeds.length < 2
            ? List.of()
            : LongStream.of(seeds)
                .mapToObj(seed -> rows.where(trial -> trial.seed() == seed).cohort())
                .toList();
  }

  int subjects() {
    return tallies.size();
  }

  int windows() {
    return count(SubjectTally::distinctWindows);
  }

  @Nullable Double coverage() {
    return defined(count(SubjectTally::coveredRows) / (double) count(SubjectTally::windowRows));
  }

  @Nullable Double value(Metric metric) {
    return defined(metric.statistic().of(Sums.total(sums(metric))));
  }

  @Nullable Interval interval(Metric metric) {
    Double value = value(metric);
    if (value == null) {
      return null;
    }
    List<Sums> subjects = sums(metric);
    Interval interval = Bootstrap.interval(metric.statistic(), subjects);
    return interval == null
        ? null
        : metric.range().clip(seedError(metric).widen(interval, value, subjects.size()));
  }

  /** The figure under each seed that defines it; empty with one seed. */
  double[] seedValues(Metric metric) {
    return bySeed.stream()
        .map(seed -> seed.value(metric))
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  StandardError seedError(Metric metric) {
    return StandardError.ofMean(seedValues(metric));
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

  private int count(ToIntFunction<SubjectTally> ofSubject) {
    return tallies.values().stream().mapToInt(ofSubject).sum();
  }
}
