package org.pulsebench.internal.datasets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.Times;

/**
 * When each row of a table was sampled.
 *
 * @param own whether the table has times of its own, whose origin is then kept
 * @param signals the columns that are left when times, row numbers and words are set aside
 */
record TableClock(double[] seconds, boolean own, List<Integer> signals) {
  static final String GIVE_RATE =
      "give the rate (source_hz or reference_hz in dataset.csv, --rate-hz for estimate)";

  private static final Set<String> COUNTERS =
      Set.of(
          "frame",
          "frames",
          "frame_id",
          "frame_index",
          "frame_number",
          "index",
          "idx",
          "sample",
          "unnamed_0");

  /** Reads the time column, else spaces the rows at a rate, which is 0 if none is given. */
  static TableClock of(Table table, double rateHz) {
    OptionalInt time = timeColumn(table);
    if (time.isPresent() && !(rateHz > 0 && countsRows(table, time.getAsInt()))) {
      return new TableClock(Times.seconds(table, time.getAsInt()), true, signals(table));
    }
    if (rateHz <= 0) {
      throw new InputException(
          table.file(), "has no time column such as time_s; add one, or " + GIVE_RATE);
    }
    if (table.rows() / rateHz > Times.MAX_SECONDS) {
      throw new InputException(table.file(), "spans more than the limit of 24 hours");
    }
    return new TableClock(
        IntStream.range(0, table.rows()).mapToDouble(row -> row / rateHz).toArray(),
        false,
        signals(table));
  }

  static List<Integer> signals(Table table) {
    OptionalInt time = timeColumn(table);
    return IntStream.range(0, table.names().size())
        .filter(column -> !time.equals(OptionalInt.of(column)))
        .filter(column -> !table.hasHeader() || isSignalName(table.names().get(column)))
        .filter(column -> !table.holdsWords(column))
        .boxed()
        .toList();
  }

  private static boolean isSignalName(String name) {
    return !name.isEmpty() && !Times.isName(name) && !COUNTERS.contains(name);
  }

  /** Of two columns without a header, the first is the time. */
  private static OptionalInt timeColumn(Table table) {
    if (table.hasHeader()) {
      return Times.column(table);
    }
    return table.names().size() == 2 ? OptionalInt.of(0) : OptionalInt.empty();
  }

  private static boolean countsRows(Table table, int column) {
    if (table.holdsWords(column)) {
      return false;
    }
    double[] values = table.numbers(column);
    return IntStream.range(1, values.length).allMatch(row -> values[row] == values[0] + row);
  }

  /** The same times, counted from the first. */
  static double[] fromZero(double[] seconds) {
    return DoubleStream.of(seconds).map(time -> time - seconds[0]).toArray();
  }

  /** Says how many of a column's values are missing, and where the first is. */
  static Optional<String> missing(Table table, int column, double[] values) {
    int[] rows =
        IntStream.range(0, values.length).filter(row -> Double.isNaN(values[row])).toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s:%d: %s has no value here, and in %d of %d rows in all",
            Folder.name(table.file()),
            table.line(rows[0]),
            table.label(column),
            rows.length,
            values.length));
  }
}
