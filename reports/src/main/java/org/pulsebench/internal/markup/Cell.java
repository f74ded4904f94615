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
public record Cell(
    String text,
    String detail,
    boolean numeric,
    @Nullable Double value,
    String style,
    Aside aside) {
  public static Cell text(String text) {
    return new Cell(text, "", false, null, "", Aside.NONE);
  }

  public static Cell number(String text, @Nullable Double value) {
    return new Cell(text, "", true, value, "", Aside.NONE);
  }

  public static Cell whole(@Nullable Number value) {
    return value == null
        ? number("", null)
        : number(Numbers.whole(value.longValue()), value.doubleValue());
  }

  public static Cell figure(Metric metric, @Nullable Double value, @Nullable Interval interval) {
    return number(Numbers.figure(metric, value), value)
        .withDetail(Numbers.interval(metric, interval));
  }

  public Cell withDetail(String newDetail) {
    return new Cell(text, newDetail, numeric, value, style, aside);
  }

  public Cell styled(String newStyle) {
    return new Cell(text, detail, numeric, value, newStyle, aside);
  }

  public Cell withAside(Aside newAside) {
    return new Cell(text, detail, numeric, value, style, newAside);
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
      cell.with("data-value", Numbers.plain(value));
    }
    return detail.isEmpty() ? cell : cell.add(Element.of("small", detail));
  }
}
