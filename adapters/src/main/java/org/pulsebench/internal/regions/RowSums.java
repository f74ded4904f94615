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
    double sum;
    double samples;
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
        addEdge(x0, y0, x1, y1, sign, total);
      } else if (y1 < y0) {
        addEdge(x1, y1, x0, y0, -sign, total);
      }
    }
  }

  /** Adds all that lies left of a downward edge, taking its middle within each row. */
  private void addEdge(double x0, double y0, double x1, double y1, double sign, Total total) {
    double slope = (x1 - x0) / (y1 - y0);
    double from = y0 > top ? y0 : top;
    double end = y1 < bottom ? y1 : bottom;
    for (int row = (int) from; from < end; row++) {
      double to = row + 1 < end ? row + 1 : end;
      double x = x0 + slope * ((from + to) / 2 - y0);
      x = x > 0 ? (x < columns ? x : columns) : 0;
      int column = Math.min((int) x, columns - 1);
      int at = (row - top) * (columns + 1) + column;
      double weight = sign * (to - from);
      total.sum += weight * (sums[at] + (x - column) * (sums[at + 1] - sums[at]));
      total.samples += weight * x;
      from = to;
    }
  }
}
