package org.pulsebench.internal.tables;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's cells as a text table would hold them. */
final class SheetCells {
  /** Quoted words, escaped letters, colours and currencies say nothing of what a number means. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]");

  private static final Pattern ZERO_PADDED = Pattern.compile("0{2,20}");
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSS", Locale.ROOT);

  /** A date keeps about ten microseconds, so finer digits are rounding. */
  private static final double TICKS_A_DAY = 86_400 * 1e4;

  private static final int LAST_DAY = 2_958_465;

  private final LocalDateTime dayZero;
  private final Map<String, Boolean> datedFormats = new HashMap<>();

  SheetCells(boolean from1904) {
    dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
  }

  /** A formula gives its saved result, and an error mark if it was never calculated. */
  String text(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return number(number, Objects.requireNonNullElse(cell.getDataFormatString(), ""));
    }
    Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
    String text = value == null ? "" : value.toString().replaceAll("[\\t\\r\\n]", " ").strip();
    if (text.isEmpty() && value == null && cell.getType() == CellType.FORMULA) {
      return "#UNCALCULATED!";
    }
    return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private String number(BigDecimal number, String format) {
    double value = number.doubleValue();
    if (value >= 0
        && value <= LAST_DAY
        && datedFormats.computeIfAbsent(format, SheetCells::isDate)) {
      LocalDateTime moment = dayZero.plus(100 * Math.round(value * TICKS_A_DAY), ChronoUnit.MICROS);
      if (!format.toLowerCase(Locale.ROOT).matches(".*[hs].*") && value == Math.rint(value)) {
        return moment.toLocalDate().toString();
      }
      String text = MOMENT.format(moment);
      return value < 1 ? text.substring(text.indexOf('T') + 1) : text;
    }
    if (value != Math.rint(value) || Math.abs(value) >= 1e19) {
      return Double.toString(value);
    }
    // An id shown as 01 stays 01.
    String digits = new BigDecimal(value).toPlainString();
    int padding = value >= 0 && ZERO_PADDED.matcher(format).matches() ? format.length() : 0;
    return "0".repeat(Math.max(0, padding - digits.length())) + digits;
  }

  private static boolean isDate(String format) {
    return LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("").matches(".*[ydhs].*")
        && !format.equalsIgnoreCase("standard");
  }
}
