package org.pulsebench.internal.markup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table that can be written for a terminal, as Markdown, as LaTeX and as HTML. */
public record ReportTable(List<String> header, List<List<TableCell>> rows) {
  /** A heading, and how an item fills its cell. */
  public record ReportColumn<T>(String heading, Function<T, TableCell> cell) {}

  public static <T> ReportTable of(Collection<T> items, List<ReportColumn<T>> columns) {
    return new ReportTable(
        columns.stream().map(ReportColumn::heading).toList(),
        items.stream()
            .map(item -> columns.stream().map(column -> column.cell().apply(item)).toList())
            .toList());
  }

  /** Without the columns whose cells are all empty. */
  public ReportTable trimmed() {
    List<Integer> kept =
        columns()
            .filter(i -> rows.stream().anyMatch(row -> !row.get(i).text().isEmpty()))
            .boxed()
            .toList();
    return new ReportTable(
        kept.stream().map(header::get).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  public String terminal() {
    List<List<String>> lines = lines(Escape::terminal);
    int[] widths =
        columns()
            .map(i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0))
            .toArray();
    return lines.stream()
        .map(
            line ->
                columns()
                        .mapToObj(i -> padded(line.get(i), widths[i], numeric(i)))
                        .collect(Collectors.joining("  "))
                        .stripTrailing()
                    + "\n")
        .collect(Collectors.joining());
  }

  public String markdown() {
    List<List<String>> lines = lines(Escape::markdown);
    lines.add(1, columns().mapToObj(i -> numeric(i) ? "---:" : "---").toList());
    return lines.stream()
        .map(line -> "| " + String.join(" | ", line) + " |\n")
        .collect(Collectors.joining());
  }

  /** A {@code tabular} that needs no package. */
  public String latex() {
    List<String> lines =
        lines(Escape::latex).stream().map(line -> String.join(" & ", line) + " \\\\\n").toList();
    return "\\begin{tabular}{"
        + columns().mapToObj(i -> numeric(i) ? "r" : "l").collect(Collectors.joining())
        + "}\n\\hline\n"
        + lines.get(0)
        + "\\hline\n"
        + String.join("", lines.subList(1, lines.size()))
        + "\\hline\n\\end{tabular}\n";
  }

  public Element html() {
    List<Element> headings =
        columns()
            .mapToObj(
                i ->
                    Element.of("th", header.get(i))
                        .with("scope", "col")
                        .styled(numeric(i) ? "number" : "text"))
            .toList();
    List<Element> body = new ArrayList<>();
    for (List<TableCell> row : rows) {
      body.add(Element.of("tr").add(row.stream().map(TableCell::html).toList()));
      columns()
          .filter(i -> !row.get(i).aside().isEmpty())
          .forEach(i -> body.add(aside(row.get(i).aside(), i)));
    }
    return Element.of("div")
        .styled("table")
        .add(
            Element.of("table")
                .add(
                    Element.of("thead").add(Element.of("tr").add(headings)),
                    Element.of("tbody").add(body)));
  }

  private Element aside(RowDetail aside, int column) {
    Element row = Element.of("tr").styled("aside");
    if (column > 0) {
      row.add(Element.of("td").with("colspan", column));
    }
    return row.add(aside.html().with("colspan", header.size() - column));
  }

  private List<List<String>> lines(UnaryOperator<String> escape) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(header.stream().map(escape).toList());
    rows.forEach(row -> lines.add(row.stream().map(TableCell::onOneLine).map(escape).toList()));
    return lines;
  }

  private IntStream columns() {
    return IntStream.range(0, header.size());
  }

  private boolean numeric(int column) {
    return !rows.isEmpty() && rows.get(0).get(column).numeric();
  }

  private static String padded(String text, int width, boolean right) {
    String padding = " ".repeat(width - text.length());
    return right ? padding + text : text + padding;
  }
}
