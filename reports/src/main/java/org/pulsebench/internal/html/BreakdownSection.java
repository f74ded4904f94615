package org.pulsebench.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.internal.plots.Theme;
import org.pulsebench.internal.ranking.ControlMarks;
import org.pulsebench.internal.ranking.Standing;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Group;
import org.pulsebench.results.MethodResult;

/** Heart-rate error by subject, dataset and tag. */
final class BreakdownSection {
  /** Each error that a cell reaches shades it one step darker. */
  private static final List<Double> SHADE_STEPS_BPM = List.of(2.0, 5.0, 10.0, 20.0);

  private static final int MOST_TAGS = 12;

  private final List<Standing> methods;
  private final List<Standing> controls;

  BreakdownSection(Theme theme) {
    methods = theme.standings().stream().filter(method -> method.result().windows() > 0).toList();
    controls = Standing.controls(theme.results());
  }

  ReportSection section() {
    List<Element> content = new ArrayList<>();
    if (!methods.isEmpty()) {
      content.add(
          SectionParts.note(
              "HR MAE in bpm, hardest first. Cells darken at 2, 5, 10 and 20 bpm."
                  + (controls.isEmpty()
                      ? ""
                      : " "
                          + ControlMarks.MARK
                          + " marks one that does not beat the best control on the same windows.")));
      content.add(table("Subject", MethodResult::bySubject));
    }
    if (methods.stream().anyMatch(method -> method.result().byDataset().size() > 1)) {
      content.addAll(
          List.of(Element.of("h3", "By dataset"), table("Dataset", MethodResult::byDataset)));
    }
    methods.stream()
        .flatMap(method -> method.result().byTag().keySet().stream())
        .distinct()
        .limit(MOST_TAGS)
        .forEach(
            tag ->
                content.addAll(
                    List.of(
                        Element.of("h3", "By " + tag),
                        table(tag, method -> method.byTag().getOrDefault(tag, Map.of())))));
    return new ReportSection("subjects", "Subjects", content);
  }

  private Element table(String heading, Function<MethodResult, Map<String, Group>> groups) {
    Map<String, List<Group>> byName = new LinkedHashMap<>();
    methods.forEach(
        method ->
            groups
                .apply(method.result())
                .forEach(
                    (name, group) ->
                        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(group)));
    List<Map.Entry<String, List<Group>>> hardestFirst =
        byName.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> -meanError(entry.getValue())))
            .toList();
    List<ReportColumn<Map.Entry<String, List<Group>>>> columns = new ArrayList<>();
    columns.add(
        new ReportColumn<>(
            heading,
            entry -> TableCell.text(entry.getKey().isEmpty() ? "(none)" : entry.getKey())));
    if (byName.values().stream().anyMatch(members -> members.get(0).subjects() > 1)) {
      columns.add(
          new ReportColumn<>(
              "Subjects", entry -> TableCell.whole(entry.getValue().get(0).subjects())));
    }
    columns.add(
        new ReportColumn<>("Windows", entry -> TableCell.whole(entry.getValue().get(0).windows())));
    methods.forEach(
        method ->
            columns.add(
                new ReportColumn<>(
                    method.label(),
                    entry ->
                        shaded(
                            error(groups.apply(method.result()).get(entry.getKey())),
                            bestControl(groups, entry.getKey())))));
    if (!controls.isEmpty()) {
      columns.add(
          new ReportColumn<>(
              "Best control",
              entry ->
                  TableCell.figure(Metric.HR_MAE_BPM, bestControl(groups, entry.getKey()), null)
                      .styled("control")));
    }
    return SectionParts.table(ReportTable.of(hardestFirst, columns)).styled("tall");
  }

  private @Nullable Double bestControl(
      Function<MethodResult, Map<String, Group>> groups, String name) {
    return controls.stream()
        .map(control -> error(groups.apply(control.result()).get(name)).value())
        .filter(Objects::nonNull)
        .min(Double::compare)
        .orElse(null);
  }

  private static double meanError(List<Group> groups) {
    return groups.stream()
        .mapToDouble(group -> Objects.requireNonNullElse(error(group).value(), 0.0))
        .average()
        .orElse(0);
  }

  private static Group.Estimate error(@Nullable Group group) {
    Group.Estimate none = new Group.Estimate(null, null);
    return group == null ? none : group.metrics().getOrDefault(Metric.HR_MAE_BPM.id(), none);
  }

  private static TableCell shaded(Group.Estimate error, @Nullable Double control) {
    double value = Objects.requireNonNullElse(error.value(), 0.0);
    boolean loses = error.value() != null && control != null && control <= value;
    return TableCell.number(
            FigureText.figure(Metric.HR_MAE_BPM, error.value()) + (loses ? ControlMarks.MARK : ""),
            error.value())
        .withDetail(FigureText.interval(Metric.HR_MAE_BPM, error.ci95()))
        .styled("shade" + SHADE_STEPS_BPM.stream().filter(step -> value >= step).count());
  }
}
