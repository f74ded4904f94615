package org.pulsebench.internal.datasets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.tables.ArrivalGaps;
import org.pulsebench.internal.tables.BatchStamps;
import org.pulsebench.internal.tables.StartAndRate;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.TimeColumn;

/**
 * When each row of a table was sampled.
 *
 * @param own whether the table has times of its own, whose origin is then kept
 * @param notes what was done to the table's own times
 */
record TableClock(double[] seconds, boolean own, List<String> notes) {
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
          "unnamed_0",
          "sample_count",
          "sample_index",
          "sample_number");

  /** Fewer different stamps than this cannot show a rate. */
  private static final int FEWEST_STAMPS = 4;

  private static final double RATE_TOLERANCE = 0.01;

  /** Reads the time column, else spaces the rows at a rate, which is 0 if none is given. */
  static TableClock of(Table table, double rateHz) {
    Optional<StartAndRate> opening = table.startAndRate();
    if (opening.isPresent()) {
      return new TableClock(
          even(table, opening.get().startSeconds(), opening.get().rateHz()), true, List.of());
    }
    OptionalInt time = timeColumn(table);
    if (time.isEmpty() && rateHz <= 0) {
      throw new InputException(
          table.file(), "has no time column such as time_s; add one, or " + GIVE_RATE);
    }
    if (time.isEmpty() || (rateHz > 0 && countsRows(table, time.getAsInt()))) {
      return new TableClock(even(table, 0, rateHz), false, List.of());
    }
    int column = time.getAsInt();
    try {
      return stamped(table, column, rateHz);
    } catch (InputException e) {
      // A column that only looked like time must not stand in the way of a given rate.
      if (rateHz > 0 && table.hasHeader() && !TimeColumn.isName(table.names().get(column))) {
        return overruled(table, column, rateHz);
      }
      throw e;
    }
  }

  /** The same for readings of a rate, which may be seconds apart. */
  static TableClock ofReadings(Table table, double rateHz) {
    OptionalInt time = timeColumn(table);
    if (time.isEmpty()
        || (rateHz > 0
            && !isNamedTime(table, time.getAsInt())
            && countsRows(table, time.getAsInt()))) {
      return of(table, rateHz);
    }
    return new TableClock(TimeColumn.sparseSeconds(table, time.getAsInt()), true, List.of());
  }

  private static boolean isNamedTime(Table table, int column) {
    return table.names().get(column).equals("time_s");
  }

  private static TableClock stamped(Table table, int column, double rateHz) {
    long stamps =
        IntStream.range(0, table.rows())
            .mapToObj(row -> table.text(row, column))
            .distinct()
            .limit(FEWEST_STAMPS)
            .count();
    if (rateHz > 0 && stamps < FEWEST_STAMPS && table.rows() > 2 * FEWEST_STAMPS) {
      return overruled(table, column, rateHz);
    }
    double[] seconds = TimeColumn.seconds(table, column);
    return BatchStamps.recover(seconds, () -> anySignal(table))
        .map(
            even ->
                new TableClock(
                    even.seconds(),
                    true,
                    List.of(FolderEntries.name(table.file()) + ": " + even.note())))
        .orElse(new TableClock(seconds, true, List.of()));
  }

  private static TableClock overruled(Table table, int column, double rateHz) {
    String note =
        String.format(
            Locale.ROOT,
            "%s: %s does not time the rows, so they are taken to be at %.2f Hz",
            FolderEntries.name(table.file()),
            table.label(column),
            rateHz);
    return new TableClock(even(table, 0, rateHz), false, List.of(note));
  }

  private static double[] even(Table table, double startSeconds, double rateHz) {
    if (table.rows() / rateHz > TimeColumn.MAX_SECONDS) {
      throw new InputException(table.file(), "spans more than the limit of 24 hours");
    }
    return IntStream.range(0, table.rows())
        .mapToDouble(row -> startSeconds + row / rateHz)
        .toArray();
  }

  private static double[] anySignal(Table table) {
    List<Integer> signals = signals(table);
    List<String> likely = PulseColumns.likely(signals.stream().map(table.names()::get).toList());
    return signals.stream()
        .filter(
            column -> likely.contains(table.names().get(column)) && table.holdsAnyNumber(column))
        .findFirst()
        .map(table::numbers)
        .orElse(new double[0]);
  }

  /** The notes, and one more if a rate that the user gave is not that of the table's own times. */
  List<String> notes(Table table, double givenHz) {
    if (!own || givenHz <= 0 || seconds.length < 2) {
      return notes;
    }
    double span = seconds[seconds.length - 1] - seconds[0];
    double meanHz = (seconds.length - 1) / span;
    double usualHz =
        1
            / ArrivalGaps.quantile(
                IntStream.range(1, seconds.length)
                    .mapToDouble(i -> seconds[i] - seconds[i - 1])
                    .toArray(),
                0.5);
    if (DoubleStream.of(meanHz, usualHz)
        .anyMatch(hz -> Math.abs(hz / givenHz - 1) <= RATE_TOLERANCE)) {
      return notes;
    }
    String note =
        String.format(
            Locale.ROOT,
            "%s: its own times give %.2f Hz and are used; the given rate of %.2f Hz is for tables without times",
            FolderEntries.name(table.file()),
            meanHz,
            givenHz);
    return Stream.concat(notes.stream(), Stream.of(note)).toList();
  }

  /** The columns that are left when times, row numbers and words are set aside. */
  static List<Integer> signals(Table table) {
    OptionalInt time = timeColumn(table);
    return IntStream.range(0, table.names().size())
        .filter(column -> !time.equals(OptionalInt.of(column)))
        .filter(column -> !table.hasHeader() || isSignal(table, column))
        .filter(column -> !table.holdsWords(column))
        .boxed()
        .toList();
  }

  private static boolean isSignal(Table table, int column) {
    String name = table.names().get(column);
    return !name.isEmpty() && !COUNTERS.contains(name) && !TimeColumn.isColumn(table, column);
  }

  /** A first column without a name is the time if it rises like one. */
  private static OptionalInt timeColumn(Table table) {
    OptionalInt named = TimeColumn.column(table);
    if (named.isPresent() || table.names().size() < 2 || !table.names().get(0).isEmpty()) {
      return named;
    }
    if (table.holdsWords(0) || table.startAndRate().isPresent()) {
      return OptionalInt.empty();
    }
    double[] values = table.numbers(0);
    long rises =
        IntStream.range(1, values.length).filter(row -> values[row] > values[row - 1]).count();
    long falls =
        IntStream.range(1, values.length).filter(row -> values[row] < values[row - 1]).count();
    // Under a header it is pandas' index, and whole numbers there count rows.
    boolean index =
        table.hasHeader() && DoubleStream.of(values).noneMatch(value -> value != Math.rint(value));
    // A few falls are faults of a clock, to be named when it is read.
    return rises > 0 && falls <= Math.max(1, rises / 50) && !index
        ? OptionalInt.of(0)
        : OptionalInt.empty();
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
            FolderEntries.name(table.file()),
            table.line(rows[0]),
            table.label(column),
            rows.length,
            values.length));
  }
}
