package org.pulsebench.internal.tables;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;

/** Finds a table's time column, and reads it in seconds whatever its name and unit. */
public final class TimeColumn {
  /** The longest span that one file may cover. */
  public static final double MAX_SECONDS = 24 * 3600;

  /** Sampling rates that tell a unit. They span less than 1000, so at most one unit fits. */
  private static final double SLOWEST_GUESSED_HZ = 3;

  private static final double FASTEST_GUESSED_HZ = 2500;
  private static final double SLOWEST_HZ = 0.5;
  private static final double FASTEST_HZ = 20_000;

  /** The same for beats and for readings of a rate. */
  private static final double SLOWEST_READING_HZ = 0.1;

  private static final double FASTEST_READING_HZ = 5;

  private TimeColumn() {}

  /** What a time column counts. */
  public enum Unit {
    SECONDS(1, "s|secs?|seconds?"),
    MILLISECONDS(1e3, "ms|msecs?|millis|milliseconds?"),
    MICROSECONDS(1e6, "us|\u03bcs|usecs?|micros|microseconds?"),
    NANOSECONDS(1e9, "ns|nsecs?|nanos|nanoseconds?"),
    MINUTES(1 / 60.0, "mins?|minutes?");

    private final double perSecond;
    private final String words;

    Unit(double perSecond, String words) {
      this.perSecond = perSecond;
      this.words = words;
    }

    String words() {
      return words;
    }
  }

  /** Whether a column name, in {@link Table#key} form, is one of time whatever the column holds. */
  public static boolean isName(String name) {
    return TimeNames.isOne(name);
  }

  /**
   * Whether a column holds times: by its name, by holding dates or times of day, or by a name such
   * as {@code sensor_timestamp} above values that never fall.
   */
  public static boolean isColumn(Table table, int column) {
    String name = table.names().get(column);
    if (isName(name) || isClockText(table, column)) {
      return true;
    }
    if (!TimeNames.mayBeOne(name)) {
      return false;
    }
    double[] first =
        IntStream.range(0, Math.min(table.rows(), Table.SAMPLED_ROWS))
            .mapToDouble(row -> CellText.number(table.text(row, column)))
            .toArray();
    return IntStream.range(1, first.length).allMatch(row -> first[row] >= first[row - 1]);
  }

  private static boolean isClockText(Table table, int column) {
    return !Double.isNaN(ClockText.seconds(table.text(0, column)));
  }

  /**
   * The time column: {@code time_s}, else the first that names its unit, else the first. Plain
   * names of time go before others, and a column that stands still comes last.
   */
  public static OptionalInt column(Table table) {
    List<String> names = table.names();
    Predicate<Integer> still = i -> table.text(0, i).equals(table.text(table.rows() - 1, i));
    Optional<Integer> best =
        IntStream.range(0, names.size())
            .filter(i -> isColumn(table, i) && (isName(names.get(i)) || !still.test(i)))
            .boxed()
            .min(
                Comparator.comparing((Integer i) -> !names.get(i).equals("time_s"))
                    .thenComparing(still::test)
                    .thenComparing(i -> !isName(names.get(i)))
                    .thenComparing(i -> TimeNames.unit(names.get(i)).isEmpty()));
    if (best.isEmpty()) {
      return OptionalInt.empty();
    }
    String name = names.get(best.get());
    return name.isEmpty() ? OptionalInt.of(best.get()) : table.find(List.of(name));
  }

  /** Reads a column whose unit its name gives, else its spacing. The origin is kept. */
  public static double[] seconds(Table table, int column) {
    return toSeconds(ordered(table, column), unit(table, column), refusal(table, column));
  }

  /**
   * The same for beats or readings of a rate, which may come seconds apart, or with long pauses.
   */
  public static double[] sparseSeconds(Table table, int column) {
    double[] raw = ordered(table, column);
    double[] steps = IntStream.range(1, raw.length).mapToDouble(i -> raw[i] - raw[i - 1]).toArray();
    double step = steps.length == 0 ? 1 : ArrivalGaps.quantile(steps, 0.5);
    Optional<Unit> unit =
        unit(table, column)
            .or(
                () ->
                    Stream.of(Unit.SECONDS, Unit.MILLISECONDS, Unit.MICROSECONDS, Unit.NANOSECONDS)
                        .filter(guess -> guess.perSecond / step >= SLOWEST_READING_HZ)
                        .filter(guess -> guess.perSecond / step <= FASTEST_READING_HZ)
                        .findFirst());
    if (unit.isEmpty()) {
      return toSeconds(raw, unit, refusal(table, column));
    }
    return inSeconds(raw, unit.get(), refusal(table, column));
  }

  private static Optional<Unit> unit(Table table, int column) {
    return isClockText(table, column)
        ? Optional.of(Unit.SECONDS)
        : TimeNames.unit(table.names().get(column));
  }

  private static Function<String, InputException> refusal(Table table, int column) {
    return problem -> new InputException(table.file(), table.label(column) + " " + problem);
  }

  private static double[] ordered(Table table, int column) {
    double[] raw = isClockText(table, column) ? clockTimes(table, column) : table.numbers(column);
    requireOrder(
        raw,
        (row, problem) ->
            new InputException(
                table.file(), table.line(row), table.label(column) + ": " + problem));
    return raw;
  }

  /** The month is first, unless that gives no date or puts a month between two rows. */
  private static double[] clockTimes(Table table, int column) {
    double[] times = clockTimes(table, column, false);
    if (Math.abs(times[times.length - 1] - times[0]) <= MAX_SECONDS) {
      return times;
    }
    double[] dayFirst = clockTimes(table, column, true);
    return Double.isNaN(dayFirst[0]) ? times : dayFirst;
  }

  private static double[] clockTimes(Table table, int column, boolean dayFirst) {
    double[] times = new double[table.rows()];
    double days = 0;
    for (int row = 0; row < times.length; row++) {
      times[row] = ClockText.seconds(table.text(row, column), dayFirst) + days * MAX_SECONDS;
      if (row > 0 && Math.abs(times[row - 1] - times[row] - MAX_SECONDS) < 60) {
        days++;
        times[row] += MAX_SECONDS;
      }
    }
    return times;
  }

  /**
   * Refuses a time that is missing or earlier than the one before.
   *
   * @param refusal words the error for an index
   */
  public static void requireOrder(
      double[] times, BiFunction<Integer, String, InputException> refusal) {
    for (int i = 0; i < times.length; i++) {
      if (Double.isNaN(times[i])) {
        throw refusal.apply(i, "the time is missing or unreadable");
      }
      if (i > 0 && times[i] < times[i - 1]) {
        throw refusal.apply(
            i, "time runs backwards, from " + plain(times[i - 1]) + " to " + plain(times[i]));
      }
    }
  }

  /** Scales ordered times, and refuses a unit that gives an absurd sampling rate or span. */
  public static double[] toSeconds(
      double[] raw, Optional<Unit> named, Function<String, InputException> refusal) {
    if (raw.length < 2) {
      return DoubleStream.of(raw)
          .map(time -> time / named.orElse(Unit.SECONDS).perSecond)
          .toArray();
    }
    double span = raw[raw.length - 1] - raw[0];
    double step = span / (raw.length - 1);
    if (span == 0) {
      throw refusal.apply("never advances");
    }
    Unit unit = named.orElseGet(() -> guess(step, refusal));
    double rateHz = unit.perSecond / step;
    if (rateHz < SLOWEST_HZ || rateHz > FASTEST_HZ) {
      throw refusal.apply(
          String.format(
              Locale.ROOT,
              "gives %.3g samples a second when read as %s; check its values, or name its real"
                  + " unit: time_s, time_ms, time_us or time_ns",
              rateHz,
              unit.name().toLowerCase(Locale.ROOT)));
    }
    return inSeconds(raw, unit, refusal);
  }

  private static double[] inSeconds(
      double[] raw, Unit unit, Function<String, InputException> refusal) {
    if ((raw[raw.length - 1] - raw[0]) / unit.perSecond > MAX_SECONDS) {
      throw refusal.apply("spans more than the limit of 24 hours");
    }
    return DoubleStream.of(raw).map(time -> time / unit.perSecond).toArray();
  }

  private static Unit guess(double step, Function<String, InputException> refusal) {
    // Steps of exactly 1 are more often a row number than milliseconds.
    for (Unit unit :
        List.of(Unit.SECONDS, Unit.MILLISECONDS, Unit.MICROSECONDS, Unit.NANOSECONDS)) {
      double rateHz = unit.perSecond / step;
      if (step != 1 && rateHz >= SLOWEST_GUESSED_HZ && rateHz <= FASTEST_GUESSED_HZ) {
        return unit;
      }
    }
    throw refusal.apply(
        "advances by "
            + plain(step)
            + " a sample, which does not tell its unit; name it time_s, time_ms, time_us or"
            + " time_ns, or name it 'sample' and give the rate if it only counts rows");
  }

  private static String plain(double value) {
    return Math.abs(value) < 1e20 && (value == 0 || Math.abs(value) > 1e-9)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
