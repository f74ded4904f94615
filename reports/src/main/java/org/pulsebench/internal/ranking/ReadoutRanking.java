package org.pulsebench.internal.ranking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ProseLists;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Results;

/** The methods' heart-rate MAE under each readout, and whether one of them leads under all. */
public final class ReadoutRanking {
  private final List<Standing> methods;
  private final List<Standing> ranked;
  private final List<Standing> controls;
  private final List<String> readouts;

  public ReadoutRanking(Results results) {
    methods = Standing.of(results);
    ranked = Standing.ranked(results);
    controls = Standing.controls(results);
    readouts =
        methods.stream()
            .flatMap(method -> method.result().byReadout().keySet().stream())
            .distinct()
            .toList();
  }

  /** False for a run that stored one readout only. */
  public boolean known() {
    return !readouts.isEmpty();
  }

  /** Who leads under which readout; empty if some method leads under all. */
  public Optional<String> disagreement() {
    if (!known()
        || ranked.isEmpty()
        || ranked.stream()
            .anyMatch(
                method -> readouts.stream().allMatch(readout -> rank(method, readout) == 1))) {
      return Optional.empty();
    }
    Map<List<String>, List<String>> byLeaders = new LinkedHashMap<>();
    for (String readout : readouts) {
      List<String> leaders =
          ranked.stream().filter(method -> rank(method, readout) == 1).map(Standing::name).toList();
      byLeaders.computeIfAbsent(leaders, names -> new ArrayList<>()).add(readout);
    }
    return Optional.of(
        byLeaders.entrySet().stream()
            .map(
                entry ->
                    ProseLists.list(entry.getKey(), "leads", "lead")
                        + " under "
                        + ProseLists.list(entry.getValue()))
            .collect(Collectors.joining("; ", "The winner depends on the readout: ", ".")));
  }

  public ReportTable table() {
    List<ReportColumn<Standing>> columns = new ArrayList<>();
    columns.add(
        new ReportColumn<>("Method", row -> TableCell.text(row.label()).styled(row.nameStyle())));
    readouts.forEach(
        readout -> columns.add(new ReportColumn<>(readout, row -> cell(row, readout))));
    return ReportTable.of(Stream.concat(methods.stream(), controls.stream()).toList(), columns);
  }

  private TableCell cell(Standing row, String readout) {
    Double error = row.result().byReadout().get(readout);
    TableCell figure = TableCell.figure(Metric.HR_MAE_BPM, error, null);
    if (row.control() || error == null) {
      return figure.styled("control");
    }
    int rank = row.rank() == null || ranked.size() < 2 ? 0 : rank(row, readout);
    boolean loses = errors(controls, readout).anyMatch(control -> control <= error);
    return TableCell.number(
            FigureText.figure(Metric.HR_MAE_BPM, error) + (loses ? ControlMarks.MARK : ""), error)
        .withDetail(rank == 0 ? "" : "rank " + rank)
        .styled(loses ? "no-better" : rank == 1 ? "lead" : "");
  }

  private int rank(Standing method, String readout) {
    double error = method.result().byReadout().getOrDefault(readout, Double.POSITIVE_INFINITY);
    return 1 + (int) errors(ranked, readout).filter(other -> other < error).count();
  }

  private static Stream<Double> errors(List<Standing> rows, String readout) {
    return rows.stream().map(row -> row.result().byReadout().get(readout)).filter(Objects::nonNull);
  }
}
