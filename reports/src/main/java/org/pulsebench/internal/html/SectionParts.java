package org.pulsebench.internal.html;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pulsebench.internal.markup.Element;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.markup.TableCell;

/** The pieces that the report's sections are made of. */
final class SectionParts {
  /** Longer tables and lists are cut, to keep the page small. The run's files hold the rest. */
  static final int MOST_ROWS = 300;

  private SectionParts() {}

  static Element note(String text) {
    return Element.of("p", text).styled("note");
  }

  static Element figures(Collection<Element> plots) {
    return Element.of("div")
        .styled("figures")
        .add(plots.stream().map(plot -> Element.of("figure").add(plot)).toList());
  }

  static Element folded(String summary, Element... content) {
    return Element.of("details").add(Element.of("summary", summary)).add(content);
  }

  static Element table(ReportTable table) {
    int rows = table.rows().size();
    return Element.of("div")
        .add(
            new ReportTable(table.header(), table.rows().subList(0, Math.min(rows, MOST_ROWS)))
                .html())
        .add(cut(rows));
  }

  static Element list(List<String> items) {
    return Element.of("div")
        .add(
            Element.of("ul")
                .add(items.stream().limit(MOST_ROWS).map(item -> Element.of("li", item)).toList()))
        .add(cut(items.size()));
  }

  static Element pairs(String keyHeading, String valueHeading, Map<String, ?> values) {
    return table(
        ReportTable.of(
            new TreeMap<>(values).keySet(),
            List.<ReportColumn<String>>of(
                new ReportColumn<>(keyHeading, TableCell::text),
                new ReportColumn<>(
                    valueHeading, key -> TableCell.text(String.valueOf(values.get(key)))))));
  }

  private static List<Element> cut(int rows) {
    return rows <= MOST_ROWS
        ? List.of()
        : List.of(
            note(
                "The first "
                    + MOST_ROWS
                    + " of "
                    + FigureText.whole(rows)
                    + ". The run's JSON files hold them all."));
  }
}
