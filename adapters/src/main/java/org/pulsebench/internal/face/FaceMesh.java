package org.pulsebench.internal.face;

import java.util.Optional;
import org.pulsebench.internal.video.Frame;

/** MediaPipe Face Mesh: the landmarks of the face in a crop, and whether there is one. */
final class FaceMesh implements AutoCloseable {
  private static final int SIDE_PIXELS = 192;
  private static final int VALUES_A_POINT = 3;

  private final Network network;

  FaceMesh(byte[] weights) {
    network = new Network(weights, SIDE_PIXELS, 0);
  }

  Optional<Landmarks> fit(Frame frame, Crop crop) {
    Affine toFrame = network.run(frame, crop);
    float presenceLogit = network.output(1)[0];
    if (!(presenceLogit > 0)) {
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

  /** Fits twice, for a crop that is only roughly right; the first fit places the second. */
  Optional<Landmarks> settle(Frame frame, Crop crop) {
    return fit(frame, crop).flatMap(rough -> fit(frame, rough.crop()));
  }

  @Override
  public void close() {
    network.close();
  }
}
