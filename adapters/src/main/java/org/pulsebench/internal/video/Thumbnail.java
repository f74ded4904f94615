package org.pulsebench.internal.video;

import java.util.Arrays;

/**
 * The brightness (0 to 255) of part of a frame, averaged over square cells. Cells lie on a lattice
 * fixed to the frame, so a still scene gives the same values wherever the window is put.
 */
public final class Thumbnail {
  private final int cellPixels;
  private final int firstColumn;
  private final int firstRow;
  private final int columns;
  private final int rows;
  private final float[] values;

  /** The whole cells within {@code reach} pixels of a point; at least one, inside the frame. */
  public Thumbnail(Frame frame, double x, double y, double reach, int cellPixels) {
    int cell = Math.max(1, Math.min(cellPixels, Math.min(frame.width(), frame.height())));
    int lastColumn = frame.width() / cell - 1;
    int lastRow = frame.height() / cell - 1;
    this.cellPixels = cell;
    firstColumn = (int) clamp((x - reach) / cell, lastColumn);
    firstRow = (int) clamp((y - reach) / cell, lastRow);
    columns = (int) clamp((x + reach) / cell, lastColumn) - firstColumn + 1;
    rows = (int) clamp((y + reach) / cell, lastRow) - firstRow + 1;
    values = new float[columns * rows];
    Arrays.fill(values, (float) frame.matrix().brightnessOffset());
    for (int channel = 0; channel < Frame.CHANNELS; channel++) {
      double weight = frame.matrix().brightnessWeight(channel);
      if (weight != 0) {
        add(frame.plane(channel), (float) weight / (cell * cell));
      }
    }
  }

  /** The whole frame, with about this many cells along its longer side. */
  public static Thumbnail of(Frame frame, int cells) {
    int side = Math.max(frame.width(), frame.height());
    return new Thumbnail(frame, 0, 0, side, (side + cells - 1) / cells);
  }

  public int cellPixels() {
    return cellPixels;
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public float at(int column, int row) {
    return values[row * columns + column];
  }

  /** Where in the frame a column's centre lies. */
  public double frameX(double column) {
    return (firstColumn + column + 0.5) * cellPixels;
  }

  /** Where in the frame a row's centre lies. */
  public double frameY(double row) {
    return (firstRow + row + 0.5) * cellPixels;
  }

  /** The bilinear value at a point of the frame; the edge repeats beyond the window. */
  public double interpolate(double x, double y) {
    double u = clamp(x / cellPixels - 0.5 - firstColumn, columns - 1);
    double v = clamp(y / cellPixels - 0.5 - firstRow, rows - 1);
    int left = (int) u;
    int top = (int) v;
    int right = Math.min(left + 1, columns - 1);
    int bottom = Math.min(top + 1, rows - 1);
    double upper = at(left, top) + (at(right, top) - at(left, top)) * (u - left);
    double lower = at(left, bottom) + (at(right, bottom) - at(left, bottom)) * (u - left);
    return upper + (lower - upper) * (v - top);
  }

  /** The brightest cell less the darkest. */
  public float contrast() {
    float low = values[0];
    float high = values[0];
    for (float value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return high - low;
  }

  private void add(Plane plane, float weight) {
    int[] sums = new int[columns * cellPixels + 1];
    for (int y = 0; y < rows * cellPixels; y++) {
      plane.runningSums(
          firstRow * cellPixels + y, firstColumn * cellPixels, sums.length - 1, sums, 0);
      addRow(sums, y / cellPixels * columns, weight);
    }
  }

  private void addRow(int[] sums, int offset, float weight) {
    for (int column = 0; column < columns; column++) {
      values[offset + column] +=
          weight * (sums[(column + 1) * cellPixels] - sums[column * cellPixels]);
    }
  }

  private static double clamp(double value, int max) {
    return value > 0 ? (value < max ? value : max) : 0;
  }
}
