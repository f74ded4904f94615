package org.pulsebench.internal.tables;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;

/** Reads the numbers of one grid, and refuses a mark that could be read in two ways. */
final class Numbers {
  private final Grid grid;
  private final boolean decimalCommas;

  /**
   * Looks at the first rows for the decimal mark.
   *
   * @param firstRow where the data starts
   */
  Numbers(Grid grid, int firstRow) {
    this.grid = grid;
    this.decimalCommas =
        IntStream.range(firstRow, Math.min(grid.rows(), firstRow + Table.SAMPLED_ROWS))
            .boxed()
            .flatMap(grid::cells)
            .filter(cell -> cell.indexOf(',') >= 0 && !Double.isNaN(Cell.number(cell)))
            .anyMatch(cell -> !Cell.looksGrouped(cell) || separatedBySemicolons(firstRow));
  }

  private boolean separatedBySemicolons(int row) {
    return grid.separator() == ';' && grid.width(row) > 1;
  }

  /**
   * A cell's number, or NaN where it is marked as missing.
   *
   * @param place what to call the column in an error
   */
  double at(int row, int column, Supplier<String> place) {
    String cell = grid.cell(row, column);
    double value = Cell.number(cell);
    if (Double.isNaN(value) && !Cell.isMissing(cell)) {
      throw refusal(row, place.get() + " holds " + Cell.quoted(cell) + ", which is not a number");
    }
    if (cell.indexOf(decimalCommas ? '.' : ',') >= 0 && Cell.looksGrouped(cell)) {
      throw refusal(
          row,
          place.get()
              + " holds "
              + Cell.quoted(cell)
              + ", whose mark may separate thousands or decimals; save the file with decimal"
              + " points and no thousands separators");
    }
    return value;
  }

  private InputException refusal(int row, String problem) {
    return new InputException(grid.file(), grid.line(row), problem);
  }
}
