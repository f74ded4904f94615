package org.pulsebench.internal.markup;

import java.util.List;

/**
 * More about a table's row than a cell has room for. HTML shows it across the table, under the row.
 *
 * @param text may be empty
 * @param items shown folded under {@code title}; may be empty
 */
public record RowDetail(String text, String title, List<String> items) {
  static final RowDetail NONE = new RowDetail("", "", List.of());

  boolean isEmpty() {
    return text.isEmpty() && items.isEmpty();
  }

  Element html() {
    Element cell = Element.of("td", text);
    if (!items.isEmpty()) {
      Element list =
          Element.of("ul").add(items.stream().map(item -> Element.of("li", item)).toList());
      cell.add(Element.of("details").add(Element.of("summary", title), list));
    }
    return cell;
  }
}
