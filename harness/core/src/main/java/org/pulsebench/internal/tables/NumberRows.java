package org.pulsebench.internal.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A table that lies on its side: a few long rows, each one signal.
 *
 * @param lines the line of the file that each row is on
 */
public record NumberRows(List<double[]> rows, List<Integer> lines) {
  /** Reads the rows of numbers under any titles; empty if they are not few and long. */
  public static Optional<NumberRows> read(Path file, int mostRows) {
    TextGrid grid = TableText.of(file, Table.textOfNumbers(file)).splitBest(Table::values);
    int first = 0;
    while (first < grid.rows() && isTitle(grid, first)) {
      first++;
    }
    if (first == grid.rows() || grid.rows() - first > mostRows) {
      return Optional.empty();
    }
    NumberParser numbers = new NumberParser(grid, first);
    List<double[]> rows = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    for (int row = first; row < grid.rows(); row++) {
      int at = row;
      rows.add(
          IntStream.range(0, grid.filledWidth(row))
              .mapToDouble(column -> numbers.at(at, column, () -> "value " + (column + 1)))
              .toArray());
      lines.add(grid.line(row));
    }
    return Optional.of(new NumberRows(rows, lines));
  }

  private static boolean isTitle(TextGrid grid, int row) {
    return 2 * grid.cells(row).filter(CellText::isText).count() >= grid.filledWidth(row);
  }
}
