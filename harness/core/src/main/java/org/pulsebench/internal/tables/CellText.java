package org.pulsebench.internal.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell means. */
final class CellText {
  static final int LONGEST_VALUE = 64;
  private static final Set<String> MISSING =
      Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][-+]?\\d++)?");
  private static final Pattern FAILED = Pattern.compile("(?i)[-+]?inf(inity)?|#.+[!?]");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private CellText() {}

  /** Drops the spaces around a cell, the non-breaking ones included. */
  static String trimmed(String text) {
    return text.replace('\u00A0', ' ').strip();
  }

  static boolean isMissing(String text) {
    return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether it is a number or a time of day. */
  static boolean isValue(String text) {
    return !Double.isNaN(number(text)) || !Double.isNaN(ClockText.seconds(text));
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

  /** The cell as an error message shows it. */
  static String quoted(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
