package org.pulsebench.internal.face;

import java.util.Optional;
import org.pulsebench.internal.video.Frame;

/** MediaPipe Face Mesh: the landmarks of the face in a crop, and whether there is one. */
final class FaceMesh implements AutoCloseable {
  private static final int SIDE_PIXELS = 192;
  private static final int VALUES_A_POINT = 3;

  /** Faces score around 20, and a print on a shirt has reached 7. */
  private static final float SURE_LOGIT = 8;

  private final Network network;

  FaceMesh(byte[] weights) {
    network = new Network(weights, SIDE_PIXELS, 0);
  }

  Optional<Landmarks> fit(Frame frame, Crop crop) {
    return fit(frame, crop, 0);
  }

  private Optional<Landmarks> fit(Frame frame, Crop crop, float minLogit) {
    Affine toFrame = network.run(frame, crop);
    float presenceLogit = network.output(1)[0];
    if (!(presenceLogit > minLogit)) {
      return Optional.empty();
    }
    float[] points = network.output(0);
    double[] xs = new double[Landmarks.COUNT];
    double[] ys = new double[Landmarks.COUNT];
    for (int i = 0; i < Landmarks.COUNT; i++) {
      xs[i] = points[VALUES_A_POINT * i];
      ys[i] = points[VALUES_A_POINT * i + 1];
    }
    return Optional.of(new Landmarks(xs, ys).moved(toFrame));
  }

  /** Confirms a face that was only suspected, fitting twice since its crop is rough. */
  Optional<Landmarks> settle(Frame frame, Crop crop) {
    return fit(frame, crop).flatMap(rough -> fit(frame, rough.crop(), SURE_LOGIT));
  }

  @Override
  public void close() {
    network.close();
  }
}
