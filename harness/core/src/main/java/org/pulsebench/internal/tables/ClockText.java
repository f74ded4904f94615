package org.pulsebench.internal.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time of day, with or without a date, as seconds. A time without a zone counts as UTC. */
final class ClockText {
  private static final String SPACE = "[ \u202F]";
  private static final Pattern MINUTES = Pattern.compile("(\\d{1,2}):(\\d{2}(?:[.,]\\d+)?)");
  private static final Pattern MOMENT =
      Pattern.compile(
          "(?i)(?:(?<first>\\d{4}|\\d{1,2})(?<mark>[-/.])(?<second>\\d{1,2})\\k<mark>"
              + "(?<third>\\d{4}|\\d{1,2})(?:T|_|,? +))?"
              + "(?<hour>\\d{1,3}):(?<minute>\\d{1,2})"
              + "(?::(?<seconds>\\d{2})(?:[.,](?<fraction>\\d+)|:(?<millis>\\d{3}))?)?"
              + ("(?:" + SPACE + "?(?<half>[AP])M)?")
              + ("(?:" + SPACE + "?(?:Z|UTC|GMT|(?<zone>[-+]\\d\\d(?::?\\d\\d)?)))?"));

  private ClockText() {}

  /** The seconds in whichever order of day and month gives a date, else NaN. */
  static double seconds(String text) {
    double seconds = seconds(text, false);
    return Double.isNaN(seconds) ? seconds(text, true) : seconds;
  }

  /**
   * The seconds of 30:01.25, 12:30:01.25 PM or a date and time, else NaN.
   *
   * @param dayFirst how to take 03/01/2024; with points, the day is always first
   */
  static double seconds(String text, boolean dayFirst) {
    if (text.length() > CellText.LONGEST_VALUE || text.indexOf(':') < 0) {
      return Double.NaN;
    }
    Matcher minutes = MINUTES.matcher(text);
    if (minutes.matches()) {
      return 60 * CellText.number(minutes.group(1)) + CellText.number(minutes.group(2));
    }
    Matcher moment = MOMENT.matcher(text);
    if (!moment.matches() || (moment.group("first") == null && moment.group("seconds") == null)) {
      return Double.NaN;
    }
    try {
      return midnight(moment, dayFirst) + ofDay(moment);
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static long midnight(Matcher moment, boolean dayFirst) {
    if (moment.group("first") == null) {
      return 0;
    }
    int first = whole(moment, "first");
    int second = whole(moment, "second");
    int third = whole(moment, "third");
    int year = third < 100 ? 2000 + third : third;
    LocalDate date;
    if (moment.group("first").length() == 4) {
      date = LocalDate.of(first, second, third);
    } else if (dayFirst || moment.group("mark").equals(".")) {
      date = LocalDate.of(year, second, first);
    } else {
      date = LocalDate.of(year, first, second);
    }
    String zone = moment.group("zone");
    return date.atStartOfDay().toEpochSecond(zone == null ? ZoneOffset.UTC : ZoneOffset.of(zone));
  }

  private static double ofDay(Matcher moment) {
    int hour = whole(moment, "hour");
    String half = moment.group("half");
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
    }
    String fraction = moment.group("fraction");
    return 3600 * hour
        + 60 * whole(moment, "minute")
        + whole(moment, "seconds")
        + (fraction == null ? whole(moment, "millis") / 1e3 : Double.parseDouble("0." + fraction));
  }

  private static int whole(Matcher moment, String part) {
    String digits = moment.group(part);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
