package org.pulsebench.internal.tables;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;

/** Reads the numbers of one grid, and refuses a mark that could be read in two ways. */
final class NumberParser {
  private final TextGrid grid;
  private final boolean decimalCommas;

  /**
   * Looks at the first rows for the decimal mark.
   *
   * @param firstRow where the data starts
   */
  NumberParser(TextGrid grid, int firstRow) {
    this.grid = grid;
    this.decimalCommas =
        IntStream.range(firstRow, Math.min(grid.rows(), firstRow + Table.SAMPLED_ROWS))
            .boxed()
            .flatMap(grid::cells)
            .filter(cell -> cell.indexOf(',') >= 0 && !Double.isNaN(CellText.number(cell)))
            .anyMatch(cell -> !CellText.looksGrouped(cell) || separatedBySemicolons(firstRow));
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
    double value = CellText.number(cell);
    if (Double.isNaN(value) && !CellText.isMissing(cell)) {
      throw refusal(
          row, place.get() + " holds " + CellText.quoted(cell) + ", which is not a number");
    }
    if (cell.indexOf(decimalCommas ? '.' : ',') >= 0 && CellText.looksGrouped(cell)) {
      throw refusal(
          row,
          place.get()
              + " holds "
              + CellText.quoted(cell)
              + ", whose mark may separate thousands or decimals; save the file with decimal"
              + " points and no thousands separators");
    }
    return value;
  }

  private InputException refusal(int row, String problem) {
    return new InputException(grid.file(), grid.line(row), problem);
  }
}
