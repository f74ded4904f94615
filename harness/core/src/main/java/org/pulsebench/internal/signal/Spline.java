package org.pulsebench.internal.signal;

import java.util.Arrays;

/** A natural cubic spline. It can be fitted again without allocating, and serves one thread. */
public final class Spline {
  private final double[] knots;
  private final double[] values;
  private final double[] linear;
  private final double[] quadratic;
  private final double[] cubic;
  private int count;

  /** 0, 1, 2 and so on. A loop that reads them is vectorised; one that counts in doubles is not. */
  private double[] indices = new double[0];

  /** An empty spline with room for some knots. */
  public Spline(int capacity) {
    knots = new double[capacity];
    values = new double[capacity];
    linear = new double[capacity];
    quadratic = new double[capacity];
    cubic = new double[capacity];
  }

  /** The spline through one or more points, whose places must rise. */
  public static Spline through(double[] places, double[] values) {
    return new Spline(places.length).fit(places, values, places.length);
  }

  /** The spline through samples at 0, 1, 2 and so on. */
  public static Spline through(double[] values) {
    return through(ramp(values.length), values);
  }

  private static double[] ramp(int length) {
    double[] places = new double[length];
    Arrays.setAll(places, i -> i);
    return places;
  }

  /** Replaces this spline by the one through the first {@code points} points. */
  public Spline fit(double[] places, double[] heights, int points) {
    count = points;
    System.arraycopy(places, 0, knots, 0, points);
    System.arraycopy(heights, 0, values, 0, points);
    int last = points - 1;
    for (int i = 0; i < last; i++) {
      linear[i] = (values[i + 1] - values[i]) / (knots[i + 1] - knots[i]);
    }
    // Thomas's algorithm; the cubic terms' array holds its factors until they are known.
    cubic[0] = 0;
    quadratic[0] = 0;
    for (int i = 1; i < last; i++) {
      double left = knots[i] - knots[i - 1];
      double right = knots[i + 1] - knots[i];
      double pivot = 1 / (2 * (left + right) - left * cubic[i - 1]);
      cubic[i] = right * pivot;
      quadratic[i] = (3 * (linear[i] - linear[i - 1]) - left * quadratic[i - 1]) * pivot;
    }
    quadratic[last] = 0;
    linear[last] = 0;
    for (int i = last - 1; i >= 0; i--) {
      double width = knots[i + 1] - knots[i];
      quadratic[i] -= cubic[i] * quadratic[i + 1];
      linear[i] -= width * (2 * quadratic[i] + quadratic[i + 1]) * (1.0 / 3);
      cubic[i] = (quadratic[i + 1] - quadratic[i]) / (3 * width);
    }
    return this;
  }

  /** Values at {@code start + i * step}, for a positive step. The end pieces extend outwards. */
  public double[] sample(double start, double step, int length) {
    double[] out = new double[length];
    int found = Arrays.binarySearch(knots, 0, count, start);
    int piece = Math.max(0, Math.min(count - 2, found >= 0 ? found : -found - 2));
    for (int i = 0; i < length; i++) {
      double place = start + i * step;
      while (piece < count - 2 && place >= knots[piece + 1]) {
        piece++;
      }
      double u = place - knots[piece];
      out[i] = values[piece] + u * (linear[piece] + u * (quadratic[piece] + u * cubic[piece]));
    }
    return out;
  }

  /**
   * Subtracts a multiple of the values at 0, 1, 2 and so on. The knots must be whole numbers that
   * enclose the array's indices.
   */
  public void subtractFrom(double[] samples, double weight) {
    if (indices.length < samples.length) {
      indices = ramp(samples.length);
    }
    double[] places = indices;
    int from = 0;
    for (int piece = 0; piece < count - 1; piece++) {
      int to =
          piece == count - 2 ? samples.length : Math.min(samples.length, (int) knots[piece + 1]);
      double a = weight * values[piece];
      double b = weight * linear[piece];
      double c = weight * quadratic[piece];
      double d = weight * cubic[piece];
      double origin = knots[piece];
      for (int i = from; i < to; i++) {
        double u = places[i] - origin;
        samples[i] -= a + u * (b + u * (c + u * d));
      }
      from = Math.max(from, to);
    }
  }
}
