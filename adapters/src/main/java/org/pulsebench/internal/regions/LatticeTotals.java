package org.pulsebench.internal.regions;

import org.pulsebench.internal.regions.RowSums.Total;

/** What lies left of each edge of a lattice in one plane. A cell is the sum of its four edges. */
final class LatticeTotals {
  private final Lattice lattice;
  private final int side;

  /** The edges that run to the right, and those that run down, each row by row. */
  private final Total[] across;

  private final Total[] down;

  LatticeTotals(Lattice lattice) {
    this.lattice = lattice;
    side = lattice.side();
    across = Total.zeros((side + 1) * side);
    down = Total.zeros(side * (side + 1));
  }

  /** Adds the part of the lattice that lies in the band. */
  void add(RowSums band) {
    band.add(lattice, lattice.acrossX(), lattice.acrossY(), side, across);
    band.add(lattice, lattice.downX(), lattice.downY(), side + 1, down);
  }

  /** Writes the mean of each cell from {@code means[at]} on. */
  void means(double[] means, int at, double withoutSamples) {
    for (int row = 0, cell = 0; row < side; row++) {
      for (int column = 0; column < side; column++, cell++) {
        Total top = across[cell];
        Total bottom = across[cell + side];
        Total left = down[cell + row];
        Total right = down[cell + row + 1];
        means[at + cell] =
            Total.mean(
                top.sum + right.sum - bottom.sum - left.sum,
                top.samples + right.samples - bottom.samples - left.samples,
                withoutSamples);
      }
    }
  }
}
