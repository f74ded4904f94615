package org.pulsebench.internal.markup;

import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Interval;

/**
 * A cell of a {@link Table}.
 *
 * @param detail smaller print, such as an interval; may be empty
 * @param value what a numeric cell sorts by; null if it is undefined or the cell is text
 * @param style a CSS class; may be empty
 */
public record TableCell(
    String text,
    String detail,
    boolean numeric,
    @Nullable Double value,
    String style,
    RowDetail aside) {
  public static TableCell text(String text) {
    return new TableCell(text, "", false, null, "", RowDetail.NONE);
  }

  public static TableCell number(String text, @Nullable Double value) {
    return new TableCell(text, "", true, value, "", RowDetail.NONE);
  }

  public static TableCell whole(@Nullable Number value) {
    return value == null
        ? number("", null)
        : number(FigureText.whole(value.longValue()), value.doubleValue());
  }

  public static TableCell figure(
      Metric metric, @Nullable Double value, @Nullable Interval interval) {
    return number(FigureText.figure(metric, value), value)
        .withDetail(FigureText.interval(metric, interval));
  }

  public TableCell withDetail(String newDetail) {
    return new TableCell(text, newDetail, numeric, value, style, aside);
  }

  public TableCell styled(String newStyle) {
    return new TableCell(text, detail, numeric, value, newStyle, aside);
  }

  public TableCell withAside(RowDetail newAside) {
    return new TableCell(text, detail, numeric, value, style, newAside);
  }

  String onOneLine() {
    return detail.isEmpty() ? text : text + " (" + detail + ")";
  }

  Element html() {
    Element cell = Element.of("td", text);
    String classes = ((numeric ? "number " : "") + style).strip();
    if (!classes.isEmpty()) {
      cell.styled(classes);
    }
    if (value != null) {
      cell.with("data-value", FigureText.plain(value));
    }
    return detail.isEmpty() ? cell : cell.add(Element.of("small", detail));
  }
}
