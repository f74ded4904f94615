package org.pulsebench.internal.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pulsebench.internal.text.NaturalOrder;
import org.pulsebench.results.Group;
import org.pulsebench.results.WindowRow;

/** One method's main figures by subject, dataset and tag. */
final class Breakdowns {
  private static final List<Metric> METRICS =
      List.of(Metric.HR_MAE_BPM, Metric.HR_RMSE_BPM, Metric.SDNN_MAE_MS, Metric.WAVE_PEARSON);

  private Breakdowns() {}

  static Map<String, Group> bySubject(MethodRows rows, boolean nameDataset) {
    return by(
        rows,
        row ->
            nameDataset ? SubjectId.of(row.trial(), Map.of()).qualified() : row.trial().subject());
  }

  static Map<String, Group> byDataset(MethodRows rows) {
    return by(rows, row -> row.trial().dataset());
  }

  /** Windows that lack a tag are grouped under the empty value. */
  static Map<String, Map<String, Group>> byTag(MethodRows rows) {
    Map<String, Map<String, Group>> tags = new TreeMap<>(NaturalOrder.TEXT);
    rows.windows().stream()
        .flatMap(row -> row.tags().keySet().stream())
        .distinct()
        .forEach(tag -> tags.put(tag, by(rows, row -> row.tags().getOrDefault(tag, ""))));
    return tags;
  }

  private static Map<String, Group> by(MethodRows rows, Function<WindowRow, String> key) {
    Map<String, Group> groups = new TreeMap<>(NaturalOrder.TEXT);
    rows.windows().stream()
        .collect(Collectors.groupingBy(key))
        .forEach((name, members) -> groups.put(name, group(rows.only(members).cohort())));
    return groups;
  }

  private static Group group(SubjectGroup cohort) {
    Map<String, Group.Estimate> metrics = new LinkedHashMap<>();
    for (Metric metric : METRICS) {
      metrics.put(metric.id(), new Group.Estimate(cohort.value(metric), cohort.interval(metric)));
    }
    return new Group(cohort.subjects(), cohort.windows(), cohort.coverage(), metrics);
  }
}
