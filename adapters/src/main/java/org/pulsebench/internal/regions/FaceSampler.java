package org.pulsebench.internal.regions;

import java.util.ArrayList;
import java.util.List;
import org.pulsebench.internal.face.FaceMesh;
import org.pulsebench.internal.face.FaceModels;
import org.pulsebench.internal.tracking.LandmarkTracker;
import org.pulsebench.internal.tracking.Landmarks;
import org.pulsebench.internal.video.Frame;

/**
 * The face's skin, the cheeks and a grid, drawn on Face Mesh's points.
 *
 * <p>Noise falls with area, so the face is all that lies inside its outline, less the eyes and
 * lips, which blink and talk, and weighted towards what looks like skin.
 */
final class FaceSampler implements RegionSampler {
  private static final int[] OUTLINE = {
    10, 338, 297, 332, 284, 251, 389, 356, 454, 323, 361, 288, 397, 365, 379, 378, 400, 377, 152,
    148, 176, 149, 150, 136, 172, 58, 132, 93, 234, 127, 162, 21, 54, 103, 67, 109
  };
  private static final int[] RIGHT_EYE = {130, 30, 27, 56, 243, 26, 23, 110};
  private static final int[] LEFT_EYE = {359, 260, 257, 286, 463, 256, 253, 339};
  private static final int[] LIPS = {61, 40, 37, 267, 270, 291, 321, 314, 84, 91};
  private static final int[] RIGHT_CHEEK = {117, 118, 101, 36, 206, 207, 187, 123};
  private static final int[] LEFT_CHEEK = {346, 347, 330, 266, 426, 427, 411, 352};

  /** The mesh ends halfway up the forehead, so skin is sought a little beyond its outline. */
  private static final double REACH = 1.1;

  /** The grid is drawn in from the outline, so that its outer cells hold less background. */
  private static final double GRID_SHARE = 0.9;

  /** Skin is weighed in this many cells a side: each about as thick as an eyebrow. */
  private static final int FINE_SIDE = 18;

  private final LandmarkTracker tracker = FaceModels.tracker();
  private final RegionMeans means = new RegionMeans();
  private final SkinWeights skin = new SkinWeights(FINE_SIDE);

  @Override
  public FrameColours sample(Frame frame) {
    return tracker.next(frame).map(face -> sample(frame, face)).orElse(FrameColours.NONE);
  }

  @Override
  public List<String> notes() {
    return tracker.sawOthers()
        ? List.of("several faces are in view; the one that was largest at first is followed")
        : List.of();
  }

  @Override
  public String absence() {
    return "no face was found in any frame";
  }

  @Override
  public void close() {
    tracker.close();
  }

  private FrameColours sample(Frame frame, Landmarks points) {
    double tilt = FaceMesh.tiltRadians(points);
    Polygon outline = through(points, OUTLINE);
    Polygon reach = outline.scaled(REACH);
    Region face =
        new Region(
            List.of(reach),
            List.of(through(points, RIGHT_EYE), through(points, LEFT_EYE), through(points, LIPS)));
    Region cheeks = Region.of(through(points, RIGHT_CHEEK), through(points, LEFT_CHEEK));
    Box grid = Box.around(List.of(outline.scaled(GRID_SHARE).turned(-tilt)));
    Lattice cells = Lattice.of(Box.around(List.of(reach.turned(-tilt))), FINE_SIDE, tilt);
    List<MeanColour> all =
        means.of(
            frame, List.of(face, cheeks), List.of(Lattice.of(grid, RegionGrid.SIDE, tilt), cells));
    if (all.isEmpty()) {
      return FrameColours.NONE;
    }
    List<Region> regions = RegionGrid.after(List.of(face, cheeks), grid, tilt);
    int named = regions.size();
    List<MeanColour> colours = new ArrayList<>(all.subList(0, named));
    colours.set(0, skin.mean(frame.timeSeconds(), face, cells, all.subList(named, all.size())));
    return new FrameColours(regions, colours);
  }

  private static Polygon through(Landmarks face, int[] points) {
    return Polygon.through(face.only(points));
  }
}
