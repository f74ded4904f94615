package org.pulsebench.internal.tracking;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Numbered points in a frame's pixels. */
public final class Landmarks {
  private static final int VALUES_A_POINT = 3;

  private final double[] xs;
  private final double[] ys;

  private Landmarks(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  /** From a model's output, which holds x, y and a depth for each point. */
  public static Landmarks of(float[] output, int count) {
    Landmarks points = new Landmarks(new double[count], new double[count]);
    for (int i = 0; i < count; i++) {
      points.xs[i] = output[VALUES_A_POINT * i];
      points.ys[i] = output[VALUES_A_POINT * i + 1];
    }
    return points;
  }

  public double[] xs() {
    return xs.clone();
  }

  public double[] ys() {
    return ys.clone();
  }

  /** Some of the points, numbered anew in the given order. */
  public Landmarks only(int[] points) {
    Landmarks some = new Landmarks(new double[points.length], new double[points.length]);
    for (int i = 0; i < points.length; i++) {
      some.xs[i] = xs[points[i]];
      some.ys[i] = ys[points[i]];
    }
    return some;
  }

  /** The direction from one point to another, clockwise from pointing right. */
  public double radians(int from, int to) {
    return Math.atan2(ys[to] - ys[from], xs[to] - xs[from]);
  }

  public double distance(int from, int to) {
    return Math.hypot(xs[to] - xs[from], ys[to] - ys[from]);
  }

  /** The area that the points enclose; positive when they run clockwise on the screen. */
  public double signedArea() {
    return IntStream.range(0, xs.length)
            .mapToDouble(i -> xs[i] * ys[(i + 1) % xs.length] - xs[(i + 1) % xs.length] * ys[i])
            .sum()
        / 2;
  }

  /** The smallest square with this tilt around the points. */
  public Square around(double tilt) {
    Affine toFrame = new Square(0, 0, 1, tilt).toFrame(1);
    Affine toUpright = toFrame.inverse();
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics down = new DoubleSummaryStatistics();
    for (int i = 0; i < xs.length; i++) {
      across.accept(toUpright.x(xs[i], ys[i]));
      down.accept(toUpright.y(xs[i], ys[i]));
    }
    double u = (across.getMin() + across.getMax()) / 2;
    double v = (down.getMin() + down.getMax()) / 2;
    double size = Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin());
    return new Square(toFrame.x(u, v), toFrame.y(u, v), size, tilt);
  }

  public Landmarks moved(Affine motion) {
    double[] x = new double[xs.length];
    double[] y = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      x[i] = motion.x(xs[i], ys[i]);
      y[i] = motion.y(xs[i], ys[i]);
    }
    return new Landmarks(x, y);
  }

  /** The points after going a share of the way to a target. */
  Landmarks towards(Landmarks target, double share) {
    double[] x = new double[xs.length];
    double[] y = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      x[i] = xs[i] + share * (target.xs[i] - xs[i]);
      y[i] = ys[i] + share * (target.ys[i] - ys[i]);
    }
    return new Landmarks(x, y);
  }

  /** The root mean square distance between matching points, in pixels. */
  double distanceTo(Landmarks other) {
    double sum = 0;
    for (int i = 0; i < xs.length; i++) {
      double dx = xs[i] - other.xs[i];
      double dy = ys[i] - other.ys[i];
      sum += dx * dx + dy * dy;
    }
    return Math.sqrt(sum / xs.length);
  }
}
