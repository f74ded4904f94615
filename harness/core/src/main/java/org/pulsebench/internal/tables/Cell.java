package org.pulsebench.internal.tables;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of one cell means. */
final class Cell {
  private static final int LONGEST_VALUE = 64;
  private static final Set<String> MISSING =
      Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][-+]?\\d++)?");
  private static final Pattern FAILED = Pattern.compile("(?i)[-+]?inf(inity)?|#.+[!?]");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,3}):)?(\\d{1,2}):(\\d{2}(?:[.,]\\d+)?)");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d:\\d\\d([.,]\\d+)?(Z|[-+]\\d\\d:\\d\\d)?");

  private Cell() {}

  /** Drops the spaces around a cell, the non-breaking ones included. */
  static String trimmed(String text) {
    return text.replace('\u00A0', ' ').strip();
  }

  static boolean isMissing(String text) {
    return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether it is a number or a time of day. */
  static boolean isValue(String text) {
    return !Double.isNaN(number(text)) || !Double.isNaN(clockSeconds(text));
  }

  /** Whether it is what a calculation leaves where it has no number: NaN, inf or #DIV/0!. */
  static boolean isFailedValue(String text) {
    return FAILED.matcher(text).matches() || (!text.isEmpty() && isMissing(text));
  }

  static boolean isText(String text) {
    return !isMissing(text) && !isValue(text);
  }

  /** Whether its mark could as well separate thousands, as in 1,234. */
  static boolean looksGrouped(String text) {
    return GROUPED.matcher(text).matches();
  }

  /** A finite number with either decimal mark, else NaN. */
  static double number(String text) {
    if (text.length() > LONGEST_VALUE) {
      return Double.NaN;
    }
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
    if (!NUMBER.matcher(plain).matches()) {
      return Double.NaN;
    }
    double value = Double.parseDouble(plain.replace(',', '.'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** The seconds of 12:30:01.25, 30:01.25 or an ISO date and time, else NaN. */
  static double clockSeconds(String text) {
    if (text.length() > LONGEST_VALUE || text.indexOf(':') < 0) {
      return Double.NaN;
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      double hours = clock.group(1) == null ? 0 : number(clock.group(1));
      return 3600 * hours + 60 * number(clock.group(2)) + number(clock.group(3));
    }
    Matcher date = DATE.matcher(text);
    return date.matches() ? epochSeconds(text, date.group(2) != null) : Double.NaN;
  }

  private static double epochSeconds(String text, boolean zoned) {
    String iso = text.replace(' ', 'T').replace(',', '.');
    try {
      Instant instant =
          zoned
              ? OffsetDateTime.parse(iso).toInstant()
              : LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC);
      return instant.getEpochSecond() + instant.getNano() / 1e9;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  /** The cell as an error message shows it. */
  static String quoted(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
