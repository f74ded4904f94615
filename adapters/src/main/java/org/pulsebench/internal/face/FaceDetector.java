package org.pulsebench.internal.face;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pulsebench.internal.video.Frame;

/** MediaPipe BlazeFace: the places in a frame that look like faces. */
final class FaceDetector implements AutoCloseable {
  private static final int SIDE_PIXELS = 128;
  private static final int VALUES_AN_ANCHOR = 16;
  private static final int FINE_STRIDE = 8;
  private static final int FINE_ANCHORS_A_CELL = 2;
  private static final int FINE_ANCHORS = 512;
  private static final int COARSE_STRIDE = 16;
  private static final int COARSE_ANCHORS_A_CELL = 6;

  /** The model misses faces much under a sixth of its view, so it is shown ever smaller tiles. */
  private static final double ZOOM = 2.5;

  private static final double EASY_SHARE = 0.22;
  private static final double MIN_TILE_PIXELS = 64;
  private static final double TILE_STEP = 2.0 / 3;

  private final Network network;

  private record Detection(Crop crop, float logit) {}

  FaceDetector(byte[] weights) {
    network = new Network(weights, SIDE_PIXELS, -1);
  }

  /**
   * The whole frame for zoom 0, and ever smaller overlapping tiles above that. Zoom -1 leaves room
   * around the frame, without which a face that fills it is not recognised.
   */
  static List<Crop> views(Frame frame, int zoom) {
    double side = Math.max(frame.width(), frame.height()) / Math.pow(ZOOM, zoom);
    List<Crop> views = new ArrayList<>();
    for (double y : centres(frame.height(), side)) {
      for (double x : centres(frame.width(), side)) {
        views.add(new Crop(x, y, side, 0));
      }
    }
    return zoom <= 0 || side >= MIN_TILE_PIXELS ? views : List.of();
  }

  /** The zoom that shows a face of this crop's size with room to spare. */
  static int zoomFor(Frame frame, Crop face) {
    double share = face.side() / Math.max(frame.width(), frame.height());
    return share >= EASY_SHARE ? 0 : share * ZOOM >= EASY_SHARE ? 1 : 2;
  }

  /** A crop for Face Mesh around each face in any of the views, the surest first. */
  List<Crop> detect(Frame frame, List<Crop> views) {
    List<Detection> detections = new ArrayList<>();
    for (Crop view : views) {
      Affine toFrame = network.run(frame, view);
      float[] boxes = network.output(0);
      float[] logits = network.output(1);
      for (int anchor = 0; anchor < logits.length; anchor++) {
        if (logits[anchor] > 0) {
          detections.add(new Detection(crop(boxes, anchor, toFrame), logits[anchor]));
        }
      }
    }
    detections.sort(Comparator.comparing(Detection::logit).reversed());
    List<Crop> distinct = new ArrayList<>();
    for (Detection detection : detections) {
      if (distinct.stream().noneMatch(detection.crop::samePlaceAs)) {
        distinct.add(detection.crop);
      }
    }
    return distinct;
  }

  @Override
  public void close() {
    network.close();
  }

  /** An anchor's values are its box's offset and size, then the two eyes and four more points. */
  private static Crop crop(float[] boxes, int anchor, Affine toFrame) {
    boolean fine = anchor < FINE_ANCHORS;
    int stride = fine ? FINE_STRIDE : COARSE_STRIDE;
    int cell =
        fine ? anchor / FINE_ANCHORS_A_CELL : (anchor - FINE_ANCHORS) / COARSE_ANCHORS_A_CELL;
    int column = cell % (SIDE_PIXELS / stride);
    int row = cell / (SIDE_PIXELS / stride);
    int at = anchor * VALUES_AN_ANCHOR;
    double x = (column + 0.5) * stride + boxes[at];
    double y = (row + 0.5) * stride + boxes[at + 1];
    double size = Math.max(boxes[at + 2], boxes[at + 3]) * Math.sqrt(toFrame.determinant());
    double tilt = Math.atan2(boxes[at + 7] - boxes[at + 5], boxes[at + 6] - boxes[at + 4]);
    return new Crop(toFrame.x(x, y), toFrame.y(x, y), Crop.FACE_MARGIN * size, tilt);
  }

  private static double[] centres(int length, double side) {
    int steps = (int) Math.ceil(Math.max(0, length - side) / (TILE_STEP * side));
    double[] centres = new double[steps + 1];
    for (int i = 0; i <= steps; i++) {
      centres[i] = steps == 0 ? length / 2.0 : side / 2 + i * (length - side) / steps;
    }
    return centres;
  }
}
