package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.pulsebench.internal.bench.BenchmarkCase;
import org.pulsebench.internal.bench.CaseTiming;
import org.pulsebench.internal.bench.ProfileRun;
import org.pulsebench.internal.markup.Escape;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.StageTable;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.results.Latency;

/** What {@code profile} prints: the conditions, its progress and the figures. */
record ProfileLines(PrintWriter out, PrintWriter err) implements ProfileRun.Listener {
  private static final MathContext DIGITS = new MathContext(3);

  /** With fewer timed calls, the 99th percentile is only the slowest of them. */
  private static final int LEAST_FOR_P99 = 100;

  @Override
  public void conditions(Map<String, String> conditions) {
    conditions.forEach(
        (name, value) ->
            out.println(Escape.terminal(String.format(Locale.ROOT, "%-13s %s", name, value))));
    out.println();
    out.flush();
  }

  @Override
  public void starting(BenchmarkCase next, int number, int count) {
    err.println(Escape.terminal("[" + number + "/" + count + "] " + next));
  }

  @Override
  public void warning(String text) {
    err.println(Escape.terminal("warning: " + text));
  }

  void table(List<CaseTiming> measurements) {
    List<ReportTable.ReportColumn<CaseTiming>> columns =
        List.of(
            new ReportTable.ReportColumn<>(
                "Group", row -> TableCell.text(row.timed().group().id())),
            new ReportTable.ReportColumn<>("Name", row -> TableCell.text(row.timed().name())),
            new ReportTable.ReportColumn<>(
                "Settings", row -> TableCell.text(Objects.toString(row.timed().load(), ""))),
            new ReportTable.ReportColumn<>("p50 ms", row -> figure(row.timing().p50Ms())),
            new ReportTable.ReportColumn<>(
                "p99 ms",
                row -> figure(row.samples() < LEAST_FOR_P99 ? Double.NaN : row.timing().p99Ms())),
            new ReportTable.ReportColumn<>("Throughput /s", row -> figure(row.perSecond())),
            new ReportTable.ReportColumn<>(
                "Allocation kB", row -> kilobytes(row.allocatedBytes())));
    out.println(ReportTable.of(measurements, columns).trimmed().terminal());
    out.println("Times and Java heap allocation are per call. Throughput counts calls, or a");
    out.println(
        "batch's windows. p99 is "
            + FigureText.UNDEFINED
            + " with under "
            + LEAST_FOR_P99
            + " timed calls.");
    out.println();
    Map<String, Latency.Timing> timings = new LinkedHashMap<>();
    measurements.stream()
        .filter(row -> row.timing().breakdown() != null)
        .forEach(row -> timings.put(row.timed().name(), row.timing()));
    if (!timings.isEmpty()) {
      out.println(StageTable.of(timings).table().terminal());
    }
  }

  private static TableCell figure(double value) {
    return TableCell.number(
        Double.isFinite(value)
            ? new BigDecimal(value, DIGITS).toPlainString()
            : FigureText.UNDEFINED,
        null);
  }

  private static TableCell kilobytes(double bytes) {
    return TableCell.number(
        Double.isFinite(bytes) ? FigureText.fixed(bytes / 1000, 1) : FigureText.UNDEFINED, null);
  }
}
