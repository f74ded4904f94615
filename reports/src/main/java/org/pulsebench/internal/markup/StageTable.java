package org.pulsebench.internal.markup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.summary.WindowStage;
import org.pulsebench.results.Latency;

/** Where each method's window spends its time, for the terminal and the report alike. */
public record StageTable(Map<String, Latency.Breakdown> methods) {
  private static final int NAMED_OPERATORS = 4;

  /** Of the methods whose stages were measured. */
  public static StageTable of(Map<String, Latency.Timing> timings) {
    Map<String, Latency.Breakdown> methods = new LinkedHashMap<>();
    timings.forEach(
        (name, timing) ->
            Optional.ofNullable(timing.breakdown()).ifPresent(stages -> methods.put(name, stages)));
    return new StageTable(methods);
  }

  public ReportTable table() {
    List<ReportColumn<Map.Entry<String, Latency.Breakdown>>> columns = new ArrayList<>();
    columns.add(new ReportColumn<>("Method", row -> TableCell.text(row.getKey())));
    for (WindowStage stage : WindowStage.values()) {
      String heading =
          stage.label().substring(0, 1).toUpperCase(Locale.ROOT)
              + stage.label().substring(1)
              + " (ms)";
      columns.add(new ReportColumn<>(heading, row -> time(stage.ms(row.getValue()))));
    }
    columns.add(new ReportColumn<>("Weights", row -> count(row.getValue().weights())));
    columns.add(new ReportColumn<>("Multiply-adds", row -> count(row.getValue().multiplyAdds())));
    columns.add(
        new ReportColumn<>(
            "Network by operator", row -> TableCell.text(operators(row.getValue()))));
    return ReportTable.of(methods.entrySet(), columns).trimmed();
  }

  private static TableCell time(double ms) {
    return TableCell.number(ms == 0 ? "" : FigureText.figure(ms), ms);
  }

  private static TableCell count(@Nullable Long count) {
    return count == null
        ? TableCell.number("", null)
        : TableCell.number(FigureText.whole(count), count.doubleValue());
  }

  private static String operators(Latency.Breakdown stages) {
    return stages.operatorsMs().entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(NAMED_OPERATORS)
        .map(
            operator ->
                operator.getKey()
                    + " "
                    + Math.round(100 * operator.getValue() / stages.networkMs())
                    + " %")
        .collect(Collectors.joining(", "));
  }
}
