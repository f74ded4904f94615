package org.pulsebench.internal.regions;

import java.util.Arrays;
import org.pulsebench.internal.video.Thumbnail;

/** The lit area around a disc, and whether it is a hand rather than a patch of light on a wall. */
final class Silhouette {
  /** Fingers, thumb and wrist leave more of their convex hull empty than a lamp's spot does. */
  private static final double MAX_HAND_SOLIDITY = 0.92;

  /** A disc this wide, beside the frame's shorter side, leaves no room for fingers. */
  private static final double CLOSE_UP_SHARE = 0.7;

  /** Creases vary the brightness by more than this share; smooth shading and noise do not. */
  private static final double MIN_RELIEF = 0.008;

  /** Relief is measured between blocks of this many cells a side, which averages noise away. */
  private static final int BLOCK = 3;

  private final Thumbnail image;
  private final Disc disc;

  /** The area's cells, numbered row by row. */
  private final int[] cells;

  /** The lit area joined to a disc, which is in the image's cells. */
  Silhouette(Thumbnail image, double threshold, Disc disc) {
    this.image = image;
    this.disc = disc;
    int columns = image.columns();
    boolean[] seen = new boolean[columns * image.rows()];
    int[] queue = new int[seen.length];
    queue[0] = ((int) disc.y()) * columns + (int) disc.x();
    seen[queue[0]] = true;
    int count = 1;
    for (int next = 0; next < count; next++) {
      int row = queue[next] / columns;
      int column = queue[next] % columns;
      for (int side = 0; side < 4; side++) {
        int x = column + (side == 0 ? -1 : side == 1 ? 1 : 0);
        int y = row + (side == 2 ? -1 : side == 3 ? 1 : 0);
        boolean inside = x >= 0 && x < columns && y >= 0 && y < image.rows();
        if (inside && !seen[y * columns + x] && image.at(x, y) > threshold) {
          seen[y * columns + x] = true;
          queue[count++] = y * columns + x;
        }
      }
    }
    cells = Arrays.copyOf(queue, count);
  }

  boolean isHand() {
    return solidity() < MAX_HAND_SOLIDITY;
  }

  /** Whether it is something creased that fills the frame. */
  boolean isCloseUp() {
    return 2 * disc.radius() > CLOSE_UP_SHARE * Math.min(image.columns(), image.rows())
        && relief() > MIN_RELIEF;
  }

  /** Sets the area's cells to 0 in an array of rows. */
  void erase(double[][] values) {
    for (int cell : cells) {
      values[cell / image.columns()][cell % image.columns()] = 0;
    }
  }

  /** The share of its convex hull that the area fills. */
  private double solidity() {
    int[] first = new int[image.rows()];
    int[] last = new int[image.rows()];
    Arrays.fill(first, image.columns());
    Arrays.fill(last, -1);
    for (int cell : cells) {
      int row = cell / image.columns();
      first[row] = Math.min(first[row], cell % image.columns());
      last[row] = Math.max(last[row], cell % image.columns());
    }
    int top = 0;
    while (last[top] < 0) {
      top++;
    }
    int rows = (int) Arrays.stream(last).filter(column -> column >= 0).count();
    int[] lefts = Arrays.stream(first, top, top + rows).map(column -> -column).toArray();
    int[] rights = Arrays.copyOfRange(last, top, top + rows);
    return cells.length / (double) (hullSum(rights) + hullSum(lefts) + rows);
  }

  /** The sum of the lowest concave curve that no value exceeds, in whole cells. */
  private static int hullSum(int[] values) {
    int sum = values[0];
    for (int from = 0, to = 0; from < values.length - 1; from = to) {
      double slope = Double.NEGATIVE_INFINITY;
      for (int i = from + 1; i < values.length; i++) {
        double towards = (double) (values[i] - values[from]) / (i - from);
        if (towards >= slope) {
          slope = towards;
          to = i;
        }
      }
      for (int i = 1; i <= to - from; i++) {
        sum += values[from] + Math.floorDiv((values[to] - values[from]) * i, to - from);
      }
    }
    return sum;
  }

  /** How far blocks within the disc stray from the mean of their neighbours, beside their level. */
  private double relief() {
    int reach = (int) (disc.radius() / Math.sqrt(2)) - 2 * BLOCK;
    double strays = 0;
    double levels = 0;
    for (int y = (int) disc.y() - reach; y <= disc.y() + reach; y += BLOCK) {
      for (int x = (int) disc.x() - reach; x <= disc.x() + reach; x += BLOCK) {
        double around =
            block(x - BLOCK, y) + block(x + BLOCK, y) + block(x, y - BLOCK) + block(x, y + BLOCK);
        strays += Math.abs(block(x, y) - around / 4);
        levels += around / 4;
      }
    }
    return levels > 0 ? strays / levels : 0;
  }

  private double block(int x, int y) {
    double sum = 0;
    for (int i = 0; i < BLOCK * BLOCK; i++) {
      sum += image.at(x - BLOCK / 2 + i % BLOCK, y - BLOCK / 2 + i / BLOCK);
    }
    return sum;
  }
}
