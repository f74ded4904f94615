package org.pulsebench.internal.regions;

/**
 * A square of equal cells, numbered row by row. Neighbours share their edges, so it is averaged in
 * half the time that its cells would take as polygons.
 *
 * @param x the top left corner, with {@code y}
 * @param acrossX the step to the next column, with {@code acrossY}
 * @param downX the step to the next row, with {@code downY}
 */
record Lattice(
    int side, double x, double y, double acrossX, double acrossY, double downX, double downY) {

  /** Fills a box that is turned clockwise about the frame's origin. */
  static Lattice of(Box box, int side, double radians) {
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    double width = box.width() / side;
    double height = box.height() / side;
    return new Lattice(
        side,
        cos * box.left() - sin * box.top(),
        sin * box.left() + cos * box.top(),
        cos * width,
        sin * width,
        -sin * height,
        cos * height);
  }

  int cells() {
    return side * side;
  }

  double xAt(double row, double column) {
    return x + column * acrossX + row * downX;
  }

  double yAt(double row, double column) {
    return y + column * acrossY + row * downY;
  }

  /** Whether the centre of a cell lies in a region. */
  boolean centredIn(Region region, int cell) {
    int row = cell / side;
    int column = cell % side;
    return region.contains(xAt(row + 0.5, column + 0.5), yAt(row + 0.5, column + 0.5));
  }

  Polygon outline() {
    return new Polygon(
        new double[] {x, xAt(0, side), xAt(side, side), xAt(side, 0)},
        new double[] {y, yAt(0, side), yAt(side, side), yAt(side, 0)});
  }
}
