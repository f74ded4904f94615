package org.pulsebench.internal.regions;

import java.util.Arrays;
import org.pulsebench.internal.video.ColourMatrix;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.Plane;

/**
 * Scales a box of a frame to a square picture. Each new pixel is the exact mean of the area that it
 * covers, so none aliases and the picture changes smoothly as the box moves. The frame's edge
 * repeats beyond it. Only the means are converted to RGB.
 */
final class AreaScaler {
  private final int side;
  private final double[][] means;

  /** For each border between two columns of cells: the sample that it cuts, and how far in. */
  private final int[] cut;

  private final double[] into;
  private int[] row = new int[0];

  /** The running sums of a cell's whole rows. They may overflow: only differences are used. */
  private int[] above = new int[0];

  private final double[] upper;
  private final double[] lower;

  AreaScaler(int side) {
    this.side = side;
    means = new double[Frame.CHANNELS][side * side];
    cut = new int[side + 1];
    into = new double[side + 1];
    upper = new double[side];
    lower = new double[side];
  }

  /** Fills three planes of 8-bit levels: red, green and blue. */
  void scale(Frame frame, Box box, byte[] planes) {
    for (int channel = 0; channel < Frame.CHANNELS; channel++) {
      average(frame.plane(channel), box, means[channel]);
    }
    for (int colour = 0; colour < Frame.CHANNELS; colour++) {
      convert(frame.matrix(), colour, planes);
    }
  }

  private void convert(ColourMatrix matrix, int colour, byte[] planes) {
    double offset = matrix.colour(colour, 0, 0, 0);
    double a = matrix.colour(colour, 1, 0, 0) - offset;
    double b = matrix.colour(colour, 0, 1, 0) - offset;
    double c = matrix.colour(colour, 0, 0, 1) - offset;
    double[] first = means[0];
    double[] second = means[1];
    double[] third = means[2];
    for (int i = 0, at = colour * first.length; i < first.length; i++) {
      int level = (int) (a * first[i] + b * second[i] + c * third[i] + offset + 0.5);
      planes[at + i] = (byte) Math.max(0, Math.min(255, level));
    }
  }

  private void average(Plane plane, Box box, double[] out) {
    double left = box.left() * plane.scaleX();
    double top = box.top() * plane.scaleY();
    double width = box.width() * plane.scaleX() / side;
    double height = box.height() * plane.scaleY() / side;
    int first = within(left, plane.width());
    int columns = within(left + side * width, plane.width()) - first + 1;
    for (int i = 0; i <= side; i++) {
      cut[i] = within(left + i * width, plane.width()) - first;
      into[i] = left + i * width - first - cut[i];
    }
    if (row.length <= columns) {
      row = new int[columns + 1];
      above = new int[columns + 1];
    }
    int loaded = within(top, plane.height());
    plane.runningSums(loaded, first, columns, row, 0);
    across(row, upper);
    double used = top - loaded;
    double scale = 1 / (width * height);
    for (int cellRow = 0; cellRow < side; cellRow++) {
      double bottom = top + (cellRow + 1) * height;
      int at = cellRow * side;
      // A cell is its whole rows, less the part of the first above it, plus part of the next.
      for (int i = 0; i < side; i++) {
        out[at + i] = -used * upper[i];
      }
      int last = within(bottom, plane.height());
      if (loaded < last) {
        System.arraycopy(row, 0, above, 0, columns + 1);
        plane.runningSums(++loaded, first, columns, row, 0);
        while (loaded < last) {
          addRow(columns);
          plane.runningSums(++loaded, first, columns, row, 0);
        }
        across(above, lower);
        across(row, upper);
      } else {
        Arrays.fill(lower, 0);
      }
      used = bottom - loaded;
      for (int i = 0; i < side; i++) {
        out[at + i] = scale * (out[at + i] + lower[i] + used * upper[i]);
      }
    }
  }

  private void addRow(int columns) {
    int[] total = above;
    int[] next = row;
    for (int i = 0; i <= columns; i++) {
      total[i] += next[i];
    }
  }

  /** Each cell's part of some running sums. */
  private void across(int[] sums, double[] cells) {
    int whole = sums[cut[0]];
    double part = into[0] * (sums[cut[0] + 1] - whole);
    for (int i = 1; i <= side; i++) {
      int nextWhole = sums[cut[i]];
      double nextPart = into[i] * (sums[cut[i] + 1] - nextWhole);
      cells[i - 1] = Integer.toUnsignedLong(nextWhole - whole) + nextPart - part;
      whole = nextWhole;
      part = nextPart;
    }
  }

  private static int within(double position, int samples) {
    return Math.max(0, Math.min(samples - 1, (int) position));
  }
}
