package org.pulsebench.internal.regions;

import java.util.List;
import org.pulsebench.internal.face.FaceModels;
import org.pulsebench.internal.face.FaceTracker;
import org.pulsebench.internal.face.Landmarks;
import org.pulsebench.internal.video.Frame;

/**
 * The inner face, the cheeks and a grid, drawn on Face Mesh's points.
 *
 * <p>Noise falls with area, so the inner face is all the skin that stays put: the face's outline
 * drawn in from hair and background, less the eyes and lips, which blink and talk. No pixel is
 * picked by its colour, since a threshold flickers and treats skin tones differently.
 */
final class FaceLocator implements Locator {
  private static final int[] OUTLINE = {
    10, 338, 297, 332, 284, 251, 389, 356, 454, 323, 361, 288, 397, 365, 379, 378, 400, 377, 152,
    148, 176, 149, 150, 136, 172, 58, 132, 93, 234, 127, 162, 21, 54, 103, 67, 109
  };
  private static final int[] RIGHT_EYE = {130, 30, 27, 56, 243, 26, 23, 110};
  private static final int[] LEFT_EYE = {359, 260, 257, 286, 463, 256, 253, 339};
  private static final int[] LIPS = {61, 40, 37, 267, 270, 291, 321, 314, 84, 91};
  private static final int[] RIGHT_CHEEK = {117, 118, 101, 36, 206, 207, 187, 123};
  private static final int[] LEFT_CHEEK = {346, 347, 330, 266, 426, 427, 411, 352};
  private static final double INNER_SHARE = 0.9;

  private final FaceTracker tracker = new FaceTracker(FaceModels.cached());

  @Override
  public List<Region> locate(Frame frame) {
    return tracker.next(frame).map(FaceLocator::regions).orElse(List.of());
  }

  @Override
  public List<String> notes() {
    return tracker.sawOtherFaces()
        ? List.of("several faces are in view; the one that was largest at first is followed")
        : List.of();
  }

  @Override
  public void close() {
    tracker.close();
  }

  private static List<Region> regions(Landmarks face) {
    Polygon inner = through(face, OUTLINE).scaled(INNER_SHARE);
    List<Polygon> holes =
        List.of(through(face, RIGHT_EYE), through(face, LEFT_EYE), through(face, LIPS));
    Region cheeks = Region.of(through(face, RIGHT_CHEEK), through(face, LEFT_CHEEK));
    double tilt = face.tiltRadians();
    Box level = Box.around(List.of(inner.turned(-tilt)));
    return Grid.after(List.of(new Region(List.of(inner), holes), cheeks), level, tilt);
  }

  private static Polygon through(Landmarks face, int[] points) {
    Polygon polygon = new Polygon(new double[points.length], new double[points.length]);
    for (int i = 0; i < points.length; i++) {
      polygon.xs()[i] = face.x(points[i]);
      polygon.ys()[i] = face.y(points[i]);
    }
    return polygon;
  }
}
