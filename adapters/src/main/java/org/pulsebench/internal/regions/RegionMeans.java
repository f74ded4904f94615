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

  private final RowSums band = new RowSums();

  /**
   * Each region's colour, over its part inside the frame. A region wholly outside takes the colour
   * of the first, the main region; if that is mostly outside, there are no colours.
   */
  List<MeanColour> of(Frame frame, List<Region> regions) {
    return of(frame, regions, List.of());
  }

  /** As above, followed by the cells of each lattice. */
  List<MeanColour> of(Frame frame, List<Region> regions, List<Lattice> lattices) {
    List<Polygon> pieces = new ArrayList<>();
    int count = regions.size();
    for (Region region : regions) {
      pieces.addAll(region.pieces());
    }
    for (Lattice lattice : lattices) {
      pieces.add(lattice.outline());
      count += lattice.cells();
    }
    Box box = Box.around(pieces);
    double[][] means = new double[Frame.CHANNELS][count];
    for (int channel = 0; channel < Frame.CHANNELS; channel++) {
      double samples = average(frame.plane(channel), regions, lattices, box, means[channel]);
      if (channel == 0 && !(samples > MIN_VISIBLE_SHARE * regions.get(0).area())) {
        return List.of();
      }
    }
    return colours(frame.matrix(), means);
  }

  FrameColours measure(Frame frame, List<Region> regions) {
    return new FrameColours(regions, of(frame, regions));
  }

  private static MeanColour colour(ColourMatrix matrix, double first, double second, double third) {
    return new MeanColour(
        Math.max(0, matrix.colour(0, first, second, third)),
        Math.max(0, matrix.colour(1, first, second, third)),
        Math.max(0, matrix.colour(2, first, second, third)));
  }

  private static List<MeanColour> colours(ColourMatrix matrix, double[][] means) {
    List<MeanColour> colours = new ArrayList<>(means[0].length);
    for (int i = 0; i < means[0].length; i++) {
      colours.add(colour(matrix, means[0][i], means[1][i], means[2][i]));
    }
    return colours;
  }

  /** Fills {@code means}, and returns how many samples the main region has. */
  private double average(
      Plane plane, List<Region> regions, List<Lattice> lattices, Box box, double[] means) {
    RowSums.Total[] totals = RowSums.Total.zeros(regions.size());
    LatticeTotals[] edges = new LatticeTotals[lattices.size()];
    Arrays.setAll(edges, i -> new LatticeTotals(lattices.get(i)));
    int left = Math.max(0, (int) (box.left() * plane.scaleX()));
    int top = Math.max(0, (int) (box.top() * plane.scaleY()));
    int right = Math.min(plane.width(), (int) Math.ceil(box.right() * plane.scaleX()));
    int bottom = Math.min(plane.height(), (int) Math.ceil(box.bottom() * plane.scaleY()));
    for (int row = top; row < bottom && left < right; row += RowSums.BAND_ROWS) {
      band.load(plane, left, row, right, Math.min(bottom, row + RowSums.BAND_ROWS));
      for (int region = 0; region < totals.length; region++) {
        band.add(regions.get(region), totals[region]);
      }
      for (LatticeTotals lattice : edges) {
        lattice.add(band);
      }
    }
    double main = totals[0].sum / totals[0].samples;
    int at = 0;
    for (RowSums.Total total : totals) {
      means[at++] = RowSums.Total.mean(total.sum, total.samples, main);
    }
    for (int i = 0; i < edges.length; at += lattices.get(i++).cells()) {
      edges[i].means(means, at, main);
    }
    return totals[0].samples;
  }
}
