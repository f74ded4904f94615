package org.pulsebench.internal.face;

import java.util.DoubleSummaryStatistics;

/** Face Mesh's 468 points in a frame's pixels, numbered as MediaPipe numbers them. */
public final class Landmarks {
  static final int COUNT = 468;
  private static final int RIGHT_EYE_CORNER = 33;
  private static final int LEFT_EYE_CORNER = 263;

  private final double[] xs;
  private final double[] ys;

  Landmarks(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  public double x(int point) {
    return xs[point];
  }

  public double y(int point) {
    return ys[point];
  }

  /** How far the line through the eyes is turned clockwise from level. */
  public double tiltRadians() {
    return Math.atan2(
        ys[LEFT_EYE_CORNER] - ys[RIGHT_EYE_CORNER], xs[LEFT_EYE_CORNER] - xs[RIGHT_EYE_CORNER]);
  }

  /** The square around the face, eyes level, in which the mesh should look next. */
  Crop crop() {
    double tilt = tiltRadians();
    Affine toFrame = new Crop(0, 0, 1, tilt).toFrame(1);
    Affine toFace = toFrame.inverse();
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics down = new DoubleSummaryStatistics();
    for (int i = 0; i < COUNT; i++) {
      across.accept(toFace.x(xs[i], ys[i]));
      down.accept(toFace.y(xs[i], ys[i]));
    }
    double u = (across.getMin() + across.getMax()) / 2;
    double v = (down.getMin() + down.getMax()) / 2;
    double size = Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin());
    return new Crop(toFrame.x(u, v), toFrame.y(u, v), Crop.FACE_MARGIN * size, tilt);
  }

  Landmarks moved(Affine motion) {
    double[] x = new double[COUNT];
    double[] y = new double[COUNT];
    for (int i = 0; i < COUNT; i++) {
      x[i] = motion.x(xs[i], ys[i]);
      y[i] = motion.y(xs[i], ys[i]);
    }
    return new Landmarks(x, y);
  }

  /** The points after going a share of the way to a target. */
  Landmarks towards(Landmarks target, double share) {
    double[] x = new double[COUNT];
    double[] y = new double[COUNT];
    for (int i = 0; i < COUNT; i++) {
      x[i] = xs[i] + share * (target.xs[i] - xs[i]);
      y[i] = ys[i] + share * (target.ys[i] - ys[i]);
    }
    return new Landmarks(x, y);
  }

  /** The root mean square distance between matching points, in pixels. */
  double distanceTo(Landmarks other) {
    double sum = 0;
    for (int i = 0; i < COUNT; i++) {
      double dx = xs[i] - other.xs[i];
      double dy = ys[i] - other.ys[i];
      sum += dx * dx + dy * dy;
    }
    return Math.sqrt(sum / COUNT);
  }
}
