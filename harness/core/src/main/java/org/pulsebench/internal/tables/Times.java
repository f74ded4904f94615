package org.pulsebench.internal.tables;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;

/** Finds a table's time column, and reads it in seconds whatever its name and unit. */
public final class Times {
  /** The longest span that one file may cover. */
  public static final double MAX_SECONDS = 24 * 3600;

  /** Sampling rates that tell a unit. They span less than 1000, so at most one unit fits. */
  private static final double SLOWEST_GUESSED_HZ = 3;

  private static final double FASTEST_GUESSED_HZ = 2500;
  private static final double SLOWEST_HZ = 0.5;
  private static final double FASTEST_HZ = 20_000;

  private static final String STEM =
      "(?:(?:elapsed|relative|rel|frame|sample|unix|epoch|date)_?)?"
          + "(?:time_?stamps?|times?|elapsed|zeit|temps|tiempo|ts|t)";
  private static final Pattern BARE = Pattern.compile(STEM);

  private Times() {}

  /** What a time column counts. */
  public enum Unit {
    SECONDS(1, "s|secs?|seconds?"),
    MILLISECONDS(1e3, "ms|msecs?|millis|milliseconds?"),
    MICROSECONDS(1e6, "us|\u03bcs|usecs?|micros|microseconds?"),
    NANOSECONDS(1e9, "ns|nsecs?|nanos|nanoseconds?"),
    MINUTES(1 / 60.0, "mins?|minutes?");

    private final double perSecond;
    private final Pattern name;

    Unit(double perSecond, String words) {
      this.perSecond = perSecond;
      this.name = Pattern.compile("(?:" + STEM + "_?(?:in_)?|(?!(?:s|min)$))(?:" + words + ")");
    }

    private static Optional<Unit> named(String column) {
      if (BARE.matcher(column).matches()) {
        return Optional.empty();
      }
      return Stream.of(values()).filter(unit -> unit.name.matcher(column).matches()).findFirst();
    }
  }

  /** Whether a column name, in {@link Table#key} form, is one of time. */
  public static boolean isName(String name) {
    return BARE.matcher(name).matches() || Unit.named(name).isPresent();
  }

  static String withUnit(String name, String unit) {
    String joined = name + "_" + unit;
    return BARE.matcher(name).matches() && isName(joined) ? joined : name;
  }

  /** The time column: {@code time_s}, else the first that names its unit, else the first. */
  public static OptionalInt column(Table table) {
    List<String> names = table.names();
    return table.find(
        names.stream()
            .filter(Times::isName)
            .sorted(
                Comparator.comparing((String name) -> !name.equals("time_s"))
                    .thenComparing(name -> Unit.named(name).isEmpty()))
            .toList());
  }

  /** Reads a column whose unit its name gives, else its spacing. The origin is kept. */
  public static double[] seconds(Table table, int column) {
    if (!Double.isNaN(Cell.clockSeconds(table.text(0, column)))) {
      return scaled(table, column, clockTimes(table, column), Optional.of(Unit.SECONDS));
    }
    return scaled(table, column, table.numbers(column), Unit.named(table.names().get(column)));
  }

  private static double[] scaled(Table table, int column, double[] raw, Optional<Unit> named) {
    String label = table.label(column);
    requireOrder(
        raw,
        (row, problem) ->
            new InputException(table.file(), table.line(row), label + ": " + problem));
    return toSeconds(
        raw, named, problem -> new InputException(table.file(), label + " " + problem));
  }

  private static double[] clockTimes(Table table, int column) {
    double[] times = new double[table.rows()];
    double days = 0;
    for (int row = 0; row < times.length; row++) {
      times[row] = Cell.clockSeconds(table.text(row, column)) + days * MAX_SECONDS;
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
    if (span / unit.perSecond > MAX_SECONDS) {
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
