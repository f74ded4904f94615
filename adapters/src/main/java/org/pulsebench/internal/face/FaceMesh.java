package org.pulsebench.internal.face;

import java.util.Optional;
import org.pulsebench.internal.tracking.Affine;
import org.pulsebench.internal.tracking.AnchorDetector;
import org.pulsebench.internal.tracking.LandmarkModel;
import org.pulsebench.internal.tracking.Landmarks;
import org.pulsebench.internal.tracking.LiteNetwork;
import org.pulsebench.internal.tracking.Square;
import org.pulsebench.internal.video.Frame;

/** MediaPipe Face Mesh: 468 points, numbered as MediaPipe numbers them. */
public final class FaceMesh implements LandmarkModel {
  private static final int SIDE_PIXELS = 192;
  private static final int POINTS = 468;
  private static final int RIGHT_EYE_CORNER = 33;
  private static final int LEFT_EYE_CORNER = 263;

  /** A view is this many times the face, the margin that the model was trained with. */
  private static final double MARGIN = 1.5;

  /** Faces score around 20, and a print on a shirt has reached 7. */
  private static final float SURE_LOGIT = 8;

  private final LiteNetwork network;

  FaceMesh(byte[] weights) {
    network = new LiteNetwork(weights, SIDE_PIXELS, 0);
  }

  /** How far the line through the eyes is turned clockwise from level. */
  public static double tiltRadians(Landmarks face) {
    return face.radians(RIGHT_EYE_CORNER, LEFT_EYE_CORNER);
  }

  /** BlazeFace's first two points are the eyes. */
  static Square viewOf(AnchorDetector.Detection face) {
    return new Square(face.x(), face.y(), MARGIN * face.size(), face.radians(0, 1));
  }

  @Override
  public Optional<Fit> fit(Frame frame, Square view, boolean sure) {
    Affine toFrame = network.run(frame, view);
    if (!(network.output(1)[0] > (sure ? SURE_LOGIT : 0))) {
      return Optional.empty();
    }
    return Optional.of(new Fit(Landmarks.of(network.output(0), POINTS).moved(toFrame), true));
  }

  @Override
  public Square view(Landmarks face) {
    return face.around(tiltRadians(face)).scaled(MARGIN);
  }

  @Override
  public Square body(Landmarks face) {
    return face.around(tiltRadians(face));
  }

  @Override
  public void close() {
    network.close();
  }
}
