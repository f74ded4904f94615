package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.pulsebench.internal.tables.TimeColumn;

/** Reads file names that spell out a time: a date, a time of day, or seconds with a fraction. */
final class NameTimes {
  private static final String END = "\\D*\\.\\w+$";
  private static final String FRACTION = "(?<fraction>\\d{1,18})";

  /** 20240301100059967, 2024-03-01_10-00-59.967, and what lies between. */
  private static final Pattern CALENDAR =
      Pattern.compile(
          "(?<!\\d)(?<year>20\\d\\d)[-_.]?(?<month>\\d\\d)[-_.]?(?<day>\\d\\d)[-_T ]?"
              + "(?<hour>\\d\\d)[-_.:h]?(?<minute>\\d\\d)[-_.:m]?(?<second>\\d\\d)"
              + ("(?:[-_.,s]?" + FRACTION + ")?" + END));

  private static final Pattern OF_DAY =
      Pattern.compile(
          "(?<!\\d)(?<hour>\\d\\d)[-_.:](?<minute>\\d\\d)[-_.:](?<second>\\d\\d)[-_.,]"
              + FRACTION
              + END);

  private static final Pattern EPOCH =
      Pattern.compile("(?<!\\d)(?<second>\\d{10})[-_.,]" + FRACTION + END);

  private static final Pattern DECIMAL =
      Pattern.compile("(?<![\\d.])(?<second>\\d{1,9})\\." + FRACTION + END);

  private NameTimes() {}

  /**
   * Each name's time in seconds. Empty unless all have one form and the seconds move on: a running
   * count after one session's time is no clock.
   */
  static Optional<double[]> seconds(List<Path> files) {
    return read(files, CALENDAR, name -> TimeColumn.MAX_SECONDS * day(name) + ofDay(name))
        .or(() -> read(files, EPOCH, name -> Long.parseLong(name.group("second"))))
        .or(() -> read(files, OF_DAY, NameTimes::ofDay))
        .or(() -> read(files, DECIMAL, name -> Long.parseLong(name.group("second"))));
  }

  private static Optional<double[]> read(
      List<Path> files, Pattern form, ToDoubleFunction<Matcher> wholeSeconds) {
    double[] whole = new double[files.size()];
    double[] seconds = new double[files.size()];
    int counted = 0;
    long before = 0;
    for (int i = 0; i < seconds.length; i++) {
      Matcher name = form.matcher(FolderEntries.name(files.get(i)));
      if (!name.find()) {
        return Optional.empty();
      }
      try {
        whole[i] = wholeSeconds.applyAsDouble(name);
      } catch (DateTimeException e) {
        return Optional.empty();
      }
      String fraction = name.group("fraction") == null ? "0" : name.group("fraction");
      seconds[i] = whole[i] + Double.parseDouble("0." + fraction);
      counted += i > 0 && Long.parseLong(fraction) == before + 1 ? 1 : 0;
      before = Long.parseLong(fraction);
    }
    if (DoubleStream.of(whole).distinct().count() < 2) {
      return counted == 0
          ? Optional.of(seconds).filter(times -> times.length > 0)
          : Optional.empty();
    }
    // Digits that step by one number the frames, unless they are tenths or hundredths that fill
    // their second. The whole seconds then time them.
    boolean numbered = 2 * counted > seconds.length && !fillTheirSeconds(seconds, whole);
    return Optional.of(numbered ? whole : seconds);
  }

  private static boolean fillTheirSeconds(double[] seconds, double[] whole) {
    for (int i = 1; i < seconds.length; i++) {
      if (whole[i] > whole[i - 1]) {
        return seconds[i] - seconds[i - 1] < 0.15;
      }
    }
    return false;
  }

  private static long day(Matcher name) {
    return LocalDate.of(part(name, "year"), part(name, "month"), part(name, "day")).toEpochDay();
  }

  private static double ofDay(Matcher name) {
    return LocalTime.of(part(name, "hour"), part(name, "minute"), part(name, "second"))
        .toSecondOfDay();
  }

  private static int part(Matcher name, String group) {
    return Integer.parseInt(name.group(group));
  }
}
