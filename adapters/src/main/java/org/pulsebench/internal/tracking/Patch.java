package org.pulsebench.internal.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.pulsebench.internal.video.Frame;
import org.pulsebench.internal.video.Thumbnail;

/**
 * The middle of a face or palm as it looked in one frame, found again in later frames by inverse
 * compositional alignment (affine Lucas-Kanade). Brightness and contrast are normalised away, so
 * neither the pulse nor the lighting moves it.
 */
final class Patch {
  private static final int PARAMETERS = 6;
  private static final int RADIUS_CELLS = 16;

  /** Of the body's side: the patch stays clear of the background, which does not move. */
  private static final double RADIUS_SHARE = 0.38;

  private static final double SEARCH_RADII = 1.6;
  private static final int MAX_ITERATIONS = 12;
  private static final double SETTLED_RADII = 3e-4;
  private static final double MIN_MATCH = 0.7;
  private static final double MAX_AREA_CHANGE = 1.5;
  private static final double RIDGE = 1e-6;

  private final int cellPixels;
  private final double radius;
  private final Point[] points;
  private final double[] template;
  private final double[][] inverseHessian;
  private final double[] seen;
  private final double norm;
  private Affine pose;
  private double match = 1;

  /** A place in radii from the centre, its brightness, and how each parameter changes that. */
  private record Point(double u, double v, double brightness, double[] slopes) {}

  Patch(Frame frame, Square body) {
    radius = RADIUS_SHARE * body.side();
    pose = new Affine(radius, 0, body.x(), 0, radius, body.y());
    cellPixels = (int) Math.ceil(radius / RADIUS_CELLS);
    points = points(window(frame));
    template = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      template[i] = points[i].brightness;
    }
    norm = standardise(template);
    inverseHessian = inverseHessian();
    seen = new double[points.length];
  }

  /** The motion since the last frame, or nothing if the patch is no longer there. */
  Optional<Affine> follow(Frame frame) {
    Thumbnail window = window(frame);
    Affine found = pose;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      sample(window, found);
      double[] p = correction();
      found = found.after(new Affine(1 + p[0], p[1], p[2], p[3], 1 + p[4], p[5]).inverse());
      if (dot(p, p) < SETTLED_RADII * SETTLED_RADII) {
        break;
      }
    }
    match = dot(seen, template);
    Affine motion = found.after(pose.inverse());
    double growth = motion.determinant();
    if (!(match > MIN_MATCH && growth < MAX_AREA_CHANGE && growth > 1 / MAX_AREA_CHANGE)) {
      return Optional.empty();
    }
    pose = found;
    return Optional.of(motion);
  }

  /** The correlation between the patch and the latest frame. */
  double match() {
    return match;
  }

  private Thumbnail window(Frame frame) {
    return new Thumbnail(frame, pose.dx(), pose.dy(), SEARCH_RADII * radius, cellPixels);
  }

  private Point[] points(Thumbnail window) {
    List<Point> inside = new ArrayList<>();
    double perRadius = radius / window.cellPixels() / 2;
    for (int row = 1; row < window.rows() - 1; row++) {
      for (int column = 1; column < window.columns() - 1; column++) {
        double u = (window.frameX(column) - pose.dx()) / radius;
        double v = (window.frameY(row) - pose.dy()) / radius;
        if (u * u + v * v <= 1) {
          double gu = (window.at(column + 1, row) - window.at(column - 1, row)) * perRadius;
          double gv = (window.at(column, row + 1) - window.at(column, row - 1)) * perRadius;
          double[] slopes = {gu * u, gu * v, gu, gv * u, gv * v, gv};
          inside.add(new Point(u, v, window.at(column, row), slopes));
        }
      }
    }
    return inside.toArray(Point[]::new);
  }

  private double[][] inverseHessian() {
    double[][] hessian = new double[PARAMETERS][PARAMETERS];
    for (Point point : points) {
      for (int i = 0; i < PARAMETERS; i++) {
        addScaled(hessian[i], point.slopes, point.slopes[i]);
      }
    }
    // The ridge keeps a patch without texture invertible; such a patch then fails to match.
    for (int i = 0; i < PARAMETERS; i++) {
      hessian[i][i] += RIDGE * (1 + hessian[i][i]);
    }
    return MatrixUtils.inverse(MatrixUtils.createRealMatrix(hessian)).getData();
  }

  private void sample(Thumbnail window, Affine at) {
    for (int i = 0; i < points.length; i++) {
      Point point = points[i];
      seen[i] = window.interpolate(at.x(point.u, point.v), at.y(point.u, point.v));
    }
    standardise(seen);
  }

  private double[] correction() {
    double[] gradient = new double[PARAMETERS];
    for (int i = 0; i < points.length; i++) {
      addScaled(gradient, points[i].slopes, (seen[i] - template[i]) * norm);
    }
    double[] step = new double[PARAMETERS];
    for (int i = 0; i < PARAMETERS; i++) {
      step[i] = dot(inverseHessian[i], gradient);
    }
    return step;
  }

  /** Removes the mean and scales to length 1; returns the length before scaling. */
  private static double standardise(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double mean = sum / values.length;
    double length = Math.sqrt(Math.max(0, dot(values, values) - sum * mean));
    double gain = length > 0 ? 1 / length : 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = (values[i] - mean) * gain;
    }
    return length;
  }

  private static void addScaled(double[] sum, double[] terms, double factor) {
    for (int i = 0; i < PARAMETERS; i++) {
      sum[i] += terms[i] * factor;
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
