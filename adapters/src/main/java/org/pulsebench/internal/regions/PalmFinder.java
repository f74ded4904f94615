package org.pulsebench.internal.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.Thumbnail;

/**
 * Finds a lit palm in the dark: Otsu's threshold separates the hand, and the largest disc that fits
 * into it is the palm, since fingers, wrist and stray reflections are all narrower.
 */
final class PalmFinder {
  private static final int CELLS = 96;
  private static final int LEVELS = 256;
  private static final double MIN_LIT_LEVEL = 12;

  /** If the darker part is at least this bright beside the lighter, the palm fills the frame. */
  private static final double ALL_LIT_SHARE = 0.6;

  private static final double MIN_RADIUS_CELLS = 3;

  /** Beside a palm, anything narrower than this share of it is no second hand. */
  private static final double OTHER_HAND_SHARE = 0.5;

  /** Centres this close to the best, in cells of clearance, are averaged for a steady position. */
  private static final double PLATEAU_CELLS = 1.5;

  private PalmFinder() {}

  /**
   * A palm, and the brightness that parts it from the dark.
   *
   * @param outlined whether the hand's outline is in view, and not only skin that fills the frame
   */
  record Palm(Disc disc, double threshold, boolean outlined) {}

  /** The palm of each separate lit area that looks like a hand, the largest first. */
  static List<Palm> find(Frame frame) {
    Thumbnail image = Thumbnail.of(frame, CELLS);
    double threshold = threshold(histogram(image));
    double[][] clearance = clearance(image, threshold);
    List<Palm> palms = new ArrayList<>();
    double least = MIN_RADIUS_CELLS;
    for (Disc best = widest(clearance); best.radius() >= least; best = widest(clearance)) {
      Silhouette area = new Silhouette(image, threshold, best);
      boolean outlined = area.isHand();
      if (outlined || area.isCloseUp()) {
        palms.add(new Palm(inFrame(image, middleOfPlateau(clearance, best)), threshold, outlined));
        least = Math.max(least, OTHER_HAND_SHARE * best.radius());
      }
      area.erase(clearance);
    }
    return palms;
  }

  private static int[] histogram(Thumbnail image) {
    int[] counts = new int[LEVELS];
    for (int row = 0; row < image.rows(); row++) {
      for (int column = 0; column < image.columns(); column++) {
        counts[Math.max(0, Math.min(LEVELS - 1, Math.round(image.at(column, row))))]++;
      }
    }
    return counts;
  }

  /** Midway between the means of Otsu's two classes, and never down in the sensor's noise. */
  private static double threshold(int[] counts) {
    double count = Arrays.stream(counts).sum();
    double sum = 0;
    for (int level = 0; level < LEVELS; level++) {
      sum += (double) level * counts[level];
    }
    double darkCount = 0;
    double darkSum = 0;
    double bestSpread = 0;
    double threshold = 0;
    for (int level = 0; level < LEVELS; level++) {
      darkCount += counts[level];
      darkSum += (double) level * counts[level];
      double dark = darkSum / darkCount;
      double lit = (sum - darkSum) / (count - darkCount);
      double spread = darkCount * (count - darkCount) * (lit - dark) * (lit - dark);
      if (spread > bestSpread) {
        bestSpread = spread;
        threshold = dark < ALL_LIT_SHARE * lit ? (dark + lit) / 2 : 0;
      }
    }
    return Math.max(MIN_LIT_LEVEL, threshold);
  }

  /** Each cell's distance to the nearest dark cell or to the outside of the frame. */
  private static double[][] clearance(Thumbnail image, double threshold) {
    int[][] vertical = new int[image.rows() + 2][image.columns()];
    for (int column = 0; column < image.columns(); column++) {
      for (int row = 1; row <= image.rows(); row++) {
        boolean lit = image.at(column, row - 1) > threshold;
        vertical[row][column] = lit ? vertical[row - 1][column] + 1 : 0;
      }
      for (int row = image.rows(); row > 0; row--) {
        vertical[row][column] = Math.min(vertical[row][column], vertical[row + 1][column] + 1);
      }
    }
    double[][] distances = new double[image.rows()][];
    Arrays.setAll(distances, row -> alongRow(vertical[row + 1]));
    return distances;
  }

  private static double[] alongRow(int[] vertical) {
    double[] distances = new double[vertical.length];
    for (int column = 0; column < vertical.length; column++) {
      int edge = Math.min(column + 1, vertical.length - column);
      int squared = edge * edge;
      for (int step = 0; step * step < squared; step++) {
        int rise = Math.min(vertical[column - step], vertical[column + step]);
        squared = Math.min(squared, step * step + rise * rise);
      }
      distances[column] = Math.sqrt(squared);
    }
    return distances;
  }

  private static Disc widest(double[][] clearance) {
    Disc best = new Disc(0, 0, 0);
    for (int row = 0; row < clearance.length; row++) {
      for (int column = 0; column < clearance[row].length; column++) {
        if (clearance[row][column] > best.radius()) {
          best = new Disc(column, row, clearance[row][column]);
        }
      }
    }
    return best;
  }

  private static Disc inFrame(Thumbnail image, Disc cells) {
    double radius = (cells.radius() - 0.5) * image.cellPixels();
    return new Disc(image.frameX(cells.x()), image.frameY(cells.y()), radius);
  }

  /** Only centres near the best count, so that a second hand does not pull it into the dark. */
  private static Disc middleOfPlateau(double[][] clearance, Disc best) {
    Disc mean = best;
    double weights = 0;
    for (int row = 0; row < clearance.length; row++) {
      for (int column = 0; column < clearance[row].length; column++) {
        Disc disc = new Disc(column, row, clearance[row][column]);
        double weight = disc.radius() - best.radius() + PLATEAU_CELLS;
        if (weight > 0 && disc.distanceTo(best) < 1.5 * best.radius()) {
          weights += weight;
          mean = mean.towards(disc, weight / weights);
        }
      }
    }
    return mean;
  }
}
