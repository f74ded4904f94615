package org.pulsebench.internal.tables;

import java.util.Optional;

/**
 * The two rows that open a wristband's export in place of a header, as Empatica's do.
 *
 * @param startSeconds the first sample's time since 1970
 */
public record StartAndRate(double startSeconds, double rateHz) {
  /** The years 2001 to 2096. */
  private static final double EARLIEST = 1e9;

  private static final double LATEST = 4e9;
  private static final double SLOWEST_HZ = 0.1;
  private static final double FASTEST_HZ = 20_000;

  /** Each column repeats the two, and no later row is another time. */
  static Optional<StartAndRate> at(TextGrid grid, int row) {
    if (row + 2 >= grid.rows()
        || grid.cells(row).distinct().count() > 1
        || grid.cells(row + 1).distinct().count() > 1) {
      return Optional.empty();
    }
    double number = CellText.number(grid.cell(row, 0));
    double start = Double.isNaN(number) ? ClockText.seconds(grid.cell(row, 0)) : number;
    double rateHz = CellText.number(grid.cell(row + 1, 0));
    boolean fits =
        start >= EARLIEST
            && start <= LATEST
            && rateHz >= SLOWEST_HZ
            && rateHz <= FASTEST_HZ
            && !(Math.abs(CellText.number(grid.cell(row + 2, 0))) >= EARLIEST);
    return fits ? Optional.of(new StartAndRate(start, rateHz)) : Optional.empty();
  }
}
