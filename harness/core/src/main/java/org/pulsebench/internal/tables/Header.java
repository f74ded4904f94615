package org.pulsebench.internal.tables;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;

/**
 * Where a table's data starts, and what its columns are called.
 *
 * @param names in {@link Table#key} form, with the unit of a row of units appended to a time's
 *     name; all empty if the table has no header
 */
record Header(List<String> names, int firstRow, @Nullable StartAndRate startAndRate) {
  private static final int SEARCHED_ROWS = 60;

  /** Some loggers put a row such as "CAL" between the names and their units. */
  private static final int UNIT_ROWS = 2;

  private static final Pattern UNIT = Pattern.compile("|[(\\[].*[)\\]]|[\\p{L}%°/.\\-]{1,12}");

  Header(List<String> names, int firstRow) {
    this(names, firstRow, null);
  }

  /** The row that holds most of the given names, in a table of text. */
  static Header ofText(TextGrid grid, Predicate<String> known) {
    int row = bestRow(grid, Math.min(grid.rows(), SEARCHED_ROWS), known).orElse(0);
    return new Header(keys(grid, row), row + 1);
  }

  static long mostKnown(TextGrid grid, Predicate<String> known) {
    return IntStream.range(0, grid.rows())
        .mapToLong(row -> count(grid, row, known))
        .max()
        .orElse(0);
  }

  /** The header, if any, among the titles and notes above a table of numbers. */
  static Header ofNumbers(TextGrid grid, List<String> comments, Predicate<String> known) {
    int width = usualWidth(grid);
    int data = firstDataRow(grid, width);
    Optional<Integer> row =
        bestRow(grid, data, known)
            .filter(found -> 2 * grid.filledWidth(found) >= width)
            .or(() -> lastWideRow(grid, data, width))
            .map(found -> namesAbove(grid, found));
    if (row.isPresent()) {
      return below(grid, row.get(), data);
    }
    if (data < grid.rows() - 1 && isPandasHeader(grid, data)) {
      return new Header(keys(grid, data), data + 1);
    }
    Optional<StartAndRate> opening = StartAndRate.at(grid, data);
    if (opening.isPresent()) {
      return new Header(Collections.nCopies(width, ""), data + 2, opening.get());
    }
    List<String> names =
        commentedRows(grid, comments)
            .filter(cells -> cells.size() == width && cells.stream().anyMatch(known))
            .findFirst()
            .orElse(Collections.nCopies(width, ""));
    // A row just above the data that has its shape is data with a faulty cell, not a title.
    int first = data;
    while (first > 0
        && grid.filledWidth(first - 1) == width
        && grid.line(first - 1) + 1 == grid.line(first)) {
      first--;
    }
    return new Header(names, first);
  }

  /** A row of units holds "ms", which can name a column, so it may be found before its header. */
  private static int namesAbove(TextGrid grid, int row) {
    for (int above = row - 1; above >= Math.max(0, row - UNIT_ROWS); above--) {
      if (grid.filledWidth(above) >= grid.filledWidth(row) && givesTimeItsUnit(grid, above, row)) {
        return above;
      }
    }
    return row;
  }

  private static boolean givesTimeItsUnit(TextGrid grid, int names, int units) {
    return grid.cells(names).noneMatch(CellText::isValue)
        && IntStream.range(0, Math.min(grid.filledWidth(units), Table.MAX_COLUMNS))
            .anyMatch(
                i ->
                    TimeNames.mayBeOne(Table.key(grid.cell(names, i)))
                        && TimeNames.isUnit(Table.key(grid.cell(units, i))));
  }

  /** Pandas leaves the index unnamed, and numbers unnamed columns from 0. */
  private static boolean isPandasHeader(TextGrid grid, int row) {
    return grid.cell(row, 0).isEmpty()
        && !grid.cell(row + 1, 0).isEmpty()
        && IntStream.range(1, grid.filledWidth(row))
            .allMatch(i -> grid.cell(row, i).equals(String.valueOf(i - 1)));
  }

  private static Header below(TextGrid grid, int row, int data) {
    List<String> names = keys(grid, row);
    Optional<Integer> units =
        IntStream.range(row + 1, Math.min(data, row + 1 + UNIT_ROWS))
            .filter(below -> givesTimeItsUnit(grid, row, below))
            .boxed()
            .findFirst()
            .or(() -> Optional.of(row + 1).filter(below -> below < data && isUnits(grid, below)));
    if (units.isEmpty()) {
      return new Header(names, row + 1);
    }
    return new Header(
        IntStream.range(0, names.size())
            .mapToObj(i -> TimeNames.withUnit(names.get(i), Table.key(grid.cell(units.get(), i))))
            .toList(),
        units.get() + 1);
  }

  private static boolean isUnits(TextGrid grid, int row) {
    return grid.cells(row).allMatch(cell -> UNIT.matcher(cell).matches())
        && grid.cells(row).anyMatch(cell -> CellText.isText(cell) && !CellText.isFailedValue(cell));
  }

  private static Optional<Integer> bestRow(TextGrid grid, int end, Predicate<String> known) {
    return IntStream.range(0, end)
        .filter(row -> count(grid, row, known) > 0)
        .boxed()
        .max(Comparator.comparingLong(row -> count(grid, row, known)));
  }

  private static Optional<Integer> lastWideRow(TextGrid grid, int end, int width) {
    return IntStream.iterate(end - 1, row -> row >= 0, row -> row - 1)
        .filter(row -> grid.filledWidth(row) >= width)
        .filter(
            row ->
                grid.cells(row)
                    .noneMatch(cell -> CellText.isValue(cell) || CellText.isFailedValue(cell)))
        .boxed()
        .findFirst();
  }

  /** NumPy writes the header as a comment. */
  private static Stream<List<String>> commentedRows(TextGrid grid, List<String> comments) {
    TextGrid rows =
        new TextGrid(grid.file(), String.join("\n", comments).replace("\"", ""), grid.separator());
    return IntStream.range(0, rows.rows()).mapToObj(row -> keys(rows, row));
  }

  private static int usualWidth(TextGrid grid) {
    int end = Math.min(grid.rows(), Table.SAMPLED_ROWS);
    int[] widths = IntStream.range(end / 2, end).map(grid::filledWidth).sorted().toArray();
    return widths[widths.length / 2];
  }

  /** The first row with more values than words, not counting columns that hold words throughout. */
  private static int firstDataRow(TextGrid grid, int width) {
    int last = Math.min(grid.rows(), Table.SAMPLED_ROWS) - 1;
    long usualWords = grid.cells(last).filter(CellText::isText).count();
    for (int row = 0; row < Math.min(grid.rows(), SEARCHED_ROWS); row++) {
      long values = grid.cells(row).filter(CellText::isValue).count();
      long words = grid.cells(row).filter(CellText::isText).count();
      boolean likeTheRest = words <= usualWords && grid.filledWidth(row) == width;
      // Data may open with missing values, but such a row above words only sets off a title.
      boolean opensWithGap =
          words == 0 && row > 0 && grid.cells(Math.min(row + 1, last)).noneMatch(CellText::isText);
      if (values > words || (values > 0 && likeTheRest) || opensWithGap) {
        return row;
      }
    }
    int row = Math.min(1, grid.rows() - 1);
    String example = grid.cells(row).filter(CellText::isText).findFirst().orElse("");
    throw grid.rows() == 1
        ? new InputException(grid.file(), "has no rows of numbers")
        : new InputException(
            grid.file(),
            grid.line(row),
            "has no rows of numbers: " + CellText.quoted(example) + " is not a number");
  }

  private static long count(TextGrid grid, int row, Predicate<String> known) {
    return grid.cells(row).limit(Table.MAX_COLUMNS).map(Table::key).filter(known).count();
  }

  private static List<String> keys(TextGrid grid, int row) {
    if (grid.filledWidth(row) > Table.MAX_COLUMNS) {
      throw new InputException(
          grid.file(), grid.line(row), "passes the limit of " + Table.MAX_COLUMNS + " columns");
    }
    return grid.cells(row).map(Table::key).toList();
  }

  boolean present() {
    return names.stream().anyMatch(name -> !name.isEmpty());
  }
}
