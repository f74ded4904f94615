package org.pulsebench.internal.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.pulsebench.internal.video.Frame;

/** MediaPipe's BlazeFace or its palm detector: the places in a frame that look like a target. */
public final class AnchorDetector implements AutoCloseable {
  /** An anchor's values are its box's offset and size, and then some points. */
  private static final int BOX_VALUES = 4;

  private static final int FINE_STRIDE = 8;
  private static final int FINE_ANCHORS_A_CELL = 2;
  private static final int COARSE_STRIDE = 16;
  private static final int COARSE_ANCHORS_A_CELL = 6;

  /** Each size of tiles is this many times smaller than the last. */
  private static final double ZOOM = 2.5;

  private static final double EASY_SHARE = 0.22;
  private static final double MIN_TILE_PIXELS = 64;
  private static final double TILE_STEP = 2.0 / 3;

  private final Design design;
  private final LiteNetwork network;

  /**
   * What differs between the detectors.
   *
   * @param black the input's value for black, white being 1
   * @param maxZoom how many sizes of tiles small targets are sought in
   * @param view where the landmark model should look for what was detected
   */
  public record Design(
      int sidePixels, float black, int maxZoom, Function<Detection, Square> view) {}

  /** A box's centre and longer side in the frame, and x and y of its points on some scale. */
  public record Detection(double x, double y, double size, float[] points) {
    /** The direction from one point to another, clockwise from pointing right. */
    public double radians(int from, int to) {
      return Math.atan2(
          points[2 * to + 1] - points[2 * from + 1], points[2 * to] - points[2 * from]);
    }
  }

  private record Candidate(Square view, float logit) {}

  public AnchorDetector(byte[] weights, Design design) {
    this.design = design;
    network = new LiteNetwork(weights, design.sidePixels, design.black);
  }

  /**
   * The whole frame for zoom 0, and ever smaller overlapping tiles above that. Zoom -1 leaves room
   * around the frame, without which a target that fills it is not recognised.
   */
  List<Square> tiles(Frame frame, int zoom) {
    double side = Math.max(frame.width(), frame.height()) / Math.pow(ZOOM, zoom);
    List<Square> tiles = new ArrayList<>();
    for (double y : centres(frame.height(), side)) {
      for (double x : centres(frame.width(), side)) {
        tiles.add(new Square(x, y, side, 0));
      }
    }
    return zoom <= 0 || (zoom <= design.maxZoom && side >= MIN_TILE_PIXELS) ? tiles : List.of();
  }

  /** The zoom that shows a target with this view with room to spare. */
  int zoomFor(Frame frame, Square view) {
    double share = view.side() / Math.max(frame.width(), frame.height());
    return Math.min(design.maxZoom, share >= EASY_SHARE ? 0 : share * ZOOM >= EASY_SHARE ? 1 : 2);
  }

  /** A view for the landmark model around each target in any of the tiles, the surest first. */
  List<Square> detect(Frame frame, List<Square> tiles) {
    List<Candidate> candidates = new ArrayList<>();
    for (Square tile : tiles) {
      Affine toFrame = network.run(frame, tile);
      float[] boxes = network.output(0);
      float[] logits = network.output(1);
      int count = boxes.length / logits.length;
      for (int anchor = 0; anchor < logits.length; anchor++) {
        if (logits[anchor] > 0) {
          float[] values = Arrays.copyOfRange(boxes, anchor * count, (anchor + 1) * count);
          Square view = design.view.apply(detection(values, anchor, toFrame));
          candidates.add(new Candidate(view, logits[anchor]));
        }
      }
    }
    candidates.sort(Comparator.comparing(Candidate::logit).reversed());
    List<Square> distinct = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (distinct.stream().noneMatch(candidate.view::samePlaceAs)) {
        distinct.add(candidate.view);
      }
    }
    return distinct;
  }

  @Override
  public void close() {
    network.close();
  }

  private Detection detection(float[] values, int anchor, Affine toFrame) {
    int fineCells = design.sidePixels / FINE_STRIDE;
    int fineAnchors = fineCells * fineCells * FINE_ANCHORS_A_CELL;
    boolean fine = anchor < fineAnchors;
    int stride = fine ? FINE_STRIDE : COARSE_STRIDE;
    int cell = fine ? anchor / FINE_ANCHORS_A_CELL : (anchor - fineAnchors) / COARSE_ANCHORS_A_CELL;
    int column = cell % (design.sidePixels / stride);
    int row = cell / (design.sidePixels / stride);
    double x = (column + 0.5) * stride + values[0];
    double y = (row + 0.5) * stride + values[1];
    return new Detection(
        toFrame.x(x, y),
        toFrame.y(x, y),
        Math.max(values[2], values[3]) * Math.sqrt(toFrame.determinant()),
        Arrays.copyOfRange(values, BOX_VALUES, values.length));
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
