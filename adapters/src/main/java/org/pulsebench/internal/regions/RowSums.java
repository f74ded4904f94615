package org.pulsebench.internal.regions;

import org.pulsebench.internal.video.Plane;

/**
 * Running sums along a band of a plane's rows. With them a polygon's total is a walk around its
 * outline (Green's theorem), so overlapping regions read each pixel once. Pixels on the outline
 * count by the share that is inside, and a total changes smoothly as a polygon moves.
 */
final class RowSums {
  /** Few enough rows to stay in the processor's cache, whatever the size of the frame. */
  static final int BAND_ROWS = 64;

  private int[] sums = new int[0];
  private double scaleX;
  private double scaleY;
  private int left;
  private int columns;
  private int top;
  private int bottom;

  /** The sum of the samples in a region, and how many there are. */
  static final class Total {
    private static final double MIN_SAMPLES = 1e-6;

    double sum;
    double samples;

    static Total[] zeros(int count) {
      Total[] totals = new Total[count];
      for (int i = 0; i < count; i++) {
        totals[i] = new Total();
      }
      return totals;
    }

    static double mean(double sum, double samples, double withoutSamples) {
      return samples > MIN_SAMPLES ? sum / samples : withoutSamples;
    }
  }

  /** Reads the samples from {@code left} and {@code top} up to, but without, the other bounds. */
  void load(Plane plane, int left, int top, int right, int bottom) {
    this.left = left;
    this.top = top;
    this.bottom = bottom;
    columns = right - left;
    scaleX = plane.scaleX();
    scaleY = plane.scaleY();
    if (sums.length < BAND_ROWS * (columns + 1)) {
      sums = new int[BAND_ROWS * (columns + 1)];
    }
    for (int row = top; row < bottom; row++) {
      plane.runningSums(row, left, columns, sums, (row - top) * (columns + 1));
    }
  }

  /** Adds the part of a region that lies in the band. */
  void add(Region region, Total total) {
    for (Polygon piece : region.pieces()) {
      add(piece, Math.signum(piece.signedArea()), total);
    }
    for (Polygon hole : region.holes()) {
      add(hole, -Math.signum(hole.signedArea()), total);
    }
  }

  private void add(Polygon polygon, double sign, Total total) {
    for (int i = 0, before = polygon.corners() - 1; i < polygon.corners(); before = i++) {
      double x0 = polygon.xs()[before] * scaleX - left;
      double y0 = polygon.ys()[before] * scaleY;
      double x1 = polygon.xs()[i] * scaleX - left;
      double y1 = polygon.ys()[i] * scaleY;
      if (y0 < y1) {
        addEdge(x0, y0, y1, (x1 - x0) / (y1 - y0), sign, total);
      } else if (y1 < y0) {
        addEdge(x1, y1, y0, (x0 - x1) / (y0 - y1), -sign, total);
      }
    }
  }

  /** Adds the edge that leaves each corner of a lattice by one step, {@code perRow} in a row. */
  void add(Lattice lattice, double stepX, double stepY, int perRow, Total[] edges) {
    if (stepY == 0) {
      return;
    }
    double sign = Math.signum(stepY);
    double height = Math.abs(stepY) * scaleY;
    double slope = stepX * scaleX / (stepY * scaleY);
    double upperX = stepY < 0 ? stepX : 0;
    double upperY = stepY < 0 ? stepY : 0;
    for (int row = 0; row * perRow < edges.length; row++) {
      double first = (lattice.yAt(row, 0) + upperY) * scaleY;
      double last = (lattice.yAt(row, perRow - 1) + upperY) * scaleY;
      if ((first >= bottom && last >= bottom) || (first + height <= top && last + height <= top)) {
        continue;
      }
      for (int column = 0; column < perRow; column++) {
        double x = (lattice.xAt(row, column) + upperX) * scaleX - left;
        double y = (lattice.yAt(row, column) + upperY) * scaleY;
        addEdge(x, y, y + height, slope, sign, edges[row * perRow + column]);
      }
    }
  }

  /** Adds all that lies left of a downward edge, taking its middle within each row. */
  private void addEdge(double x0, double y0, double y1, double slope, double sign, Total total) {
    double from = y0 > top ? y0 : top;
    double end = y1 < bottom ? y1 : bottom;
    double sum = total.sum;
    double samples = total.samples;
    int row = (int) from;
    double width = columns;
    double next = Math.floor(from) + 1;
    for (int start = (row - top) * (columns + 1); from < end; start += columns + 1, next++) {
      double to = next < end ? next : end;
      double x = x0 + slope * ((from + to) / 2 - y0);
      x = x > 0 ? (x < width ? x : width) : 0;
      double whole = x < width ? Math.floor(x) : width - 1;
      int at = start + (int) whole;
      double weight = sign * (to - from);
      sum += weight * (sums[at] + (x - whole) * (sums[at + 1] - sums[at]));
      samples += weight * x;
      from = to;
    }
    total.sum = sum;
    total.samples = samples;
  }
}
