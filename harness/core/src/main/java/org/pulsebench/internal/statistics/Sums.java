package org.pulsebench.internal.statistics;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sufficient statistics of observations {@code (x, y)}. Resampling adds one of these per subject,
 * so its cost does not grow with the number of windows.
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"n", "x", "y", "xx", "yy", "xy"})
public record Sums(double n, double x, double y, double xx, double yy, double xy) {
  public static final Sums EMPTY = new Sums(0, 0, 0, 0, 0, 0);

  /** With one more observation. */
  public Sums plus(double newX, double newY) {
    return new Sums(
        n + 1, x + newX, y + newY, xx + newX * newX, yy + newY * newY, xy + newX * newY);
  }

  public static Sums total(List<Sums> parts) {
    return total(parts.toArray(Sums[]::new), IntStream.range(0, parts.size()).toArray());
  }

  /** The total of the picked parts, each counted as often as it is picked. */
  static Sums total(Sums[] parts, int[] picks) {
    double n = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int pick : picks) {
      Sums part = parts[pick];
      n += part.n;
      x += part.x;
      y += part.y;
      xx += part.xx;
      yy += part.yy;
      xy += part.xy;
    }
    return new Sums(n, x, y, xx, yy, xy);
  }
}
