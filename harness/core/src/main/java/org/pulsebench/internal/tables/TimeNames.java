package org.pulsebench.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.tables.TimeColumn.Unit;

/** What a column's name, in {@link Table#key} form, says about time. */
final class TimeNames {
  private static final String STEM =
      "(?:(?:elapsed|relative|rel|frame|sample|unix|epoch|date)_?)?"
          + "(?:time_?stamps?|times?|timer|elapsed|zeit|temps|tiempo|ts|t)";
  private static final Pattern BARE = Pattern.compile(STEM);

  /** A word of time anywhere in a name, as in sensor_timestamp_ns. A signal may have one too. */
  private static final Pattern LOOSE =
      Pattern.compile("time|stamp|zeit|(?:^|_)(?:ts|clock|epoch|unix|utc|elapsed)(?:_|$)");

  private record Spelling(Unit unit, Pattern word, Pattern name) {}

  private static final List<Spelling> SPELLINGS =
      Stream.of(Unit.values())
          .map(
              unit ->
                  new Spelling(
                      unit,
                      Pattern.compile(unit.words()),
                      Pattern.compile(
                          "(?:" + STEM + "_?(?:in_)?|(?!(?:s|min)$))(?:" + unit.words() + ")")))
          .toList();

  /** Lower case has joined the unit of timestampMs to its name. */
  private static final Pattern JOINED_UNIT =
      Pattern.compile(
          Stream.of(Unit.MILLISECONDS, Unit.MICROSECONDS, Unit.NANOSECONDS)
              .map(Unit::words)
              .collect(Collectors.joining("|", "(time|stamp)(", ")$")));

  private TimeNames() {}

  static boolean isOne(String name) {
    return BARE.matcher(name).matches()
        || SPELLINGS.stream().anyMatch(spelling -> spelling.name.matcher(name).matches());
  }

  /** Whether it is one, or would be above values that never fall. */
  static boolean mayBeOne(String name) {
    return isOne(name) || LOOSE.matcher(name).find();
  }

  static boolean isUnit(String word) {
    return SPELLINGS.stream().anyMatch(spelling -> spelling.word.matcher(word).matches());
  }

  /** The unit that the name ends in. */
  static Optional<Unit> unit(String name) {
    if (BARE.matcher(name).matches()) {
      return Optional.empty();
    }
    String parted = JOINED_UNIT.matcher(name).replaceFirst("$1_$2");
    String last = parted.substring(parted.lastIndexOf('_') + 1);
    return SPELLINGS.stream()
        .filter(
            spelling ->
                spelling.name.matcher(name).matches() || spelling.word.matcher(last).matches())
        .map(Spelling::unit)
        .findFirst();
  }

  /** A time's name with the unit from a row of units. */
  static String withUnit(String name, String unit) {
    return mayBeOne(name) && unit(name).isEmpty() && isUnit(unit) ? name + "_" + unit : name;
  }
}
