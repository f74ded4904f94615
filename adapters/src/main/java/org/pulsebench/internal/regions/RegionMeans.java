package org.pulsebench.internal.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.internal.video.ColourMatrix;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.Plane;

/** Averages regions in a frame's stored channels, and converts only the means to RGB. */
final class RegionMeans {
  /** With less of the main region in the frame, the skin counts as gone. */
  private static final double MIN_VISIBLE_SHARE = 0.5;

  private static final double MIN_SAMPLES = 1e-6;

  private final RowSums band = new RowSums();

  /**
   * Each region's colour, over its part inside the frame. A region wholly outside takes the colour
   * of the first, the main region; if that is mostly outside, there are no colours.
   */
  List<Colour> of(Frame frame, List<Region> regions) {
    List<Polygon> pieces = new ArrayList<>();
    regions.forEach(region -> pieces.addAll(region.pieces()));
    Box box = Box.around(pieces);
    RowSums.Total[][] totals = new RowSums.Total[Frame.CHANNELS][];
    Arrays.setAll(totals, channel -> totals(frame.plane(channel), regions, box));
    if (!(totals[0][0].samples > MIN_VISIBLE_SHARE * regions.get(0).area())) {
      return List.of();
    }
    List<Colour> colours = new ArrayList<>(regions.size());
    for (int i = 0; i < regions.size(); i++) {
      colours.add(
          colour(frame.matrix(), mean(totals[0], i), mean(totals[1], i), mean(totals[2], i)));
    }
    return colours;
  }

  Measurement measure(Frame frame, List<Region> regions) {
    return new Measurement(regions, of(frame, regions));
  }

  private static Colour colour(ColourMatrix matrix, double first, double second, double third) {
    return new Colour(
        Math.max(0, matrix.colour(0, first, second, third)),
        Math.max(0, matrix.colour(1, first, second, third)),
        Math.max(0, matrix.colour(2, first, second, third)));
  }

  private RowSums.Total[] totals(Plane plane, List<Region> regions, Box box) {
    RowSums.Total[] totals = new RowSums.Total[regions.size()];
    Arrays.setAll(totals, region -> new RowSums.Total());
    int left = Math.max(0, (int) (box.left() * plane.scaleX()));
    int top = Math.max(0, (int) (box.top() * plane.scaleY()));
    int right = Math.min(plane.width(), (int) Math.ceil(box.right() * plane.scaleX()));
    int bottom = Math.min(plane.height(), (int) Math.ceil(box.bottom() * plane.scaleY()));
    for (int row = top; row < bottom && left < right; row += RowSums.BAND_ROWS) {
      band.load(plane, left, row, right, Math.min(bottom, row + RowSums.BAND_ROWS));
      for (int region = 0; region < totals.length; region++) {
        band.add(regions.get(region), totals[region]);
      }
    }
    return totals;
  }

  private static double mean(RowSums.Total[] totals, int region) {
    RowSums.Total total = totals[totals[region].samples > MIN_SAMPLES ? region : 0];
    return total.sum / total.samples;
  }
}
