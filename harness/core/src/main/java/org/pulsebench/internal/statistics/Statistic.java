package org.pulsebench.internal.statistics;

/** Reduces pooled observations to one figure, which is NaN when undefined. */
public enum Statistic {
  /** The mean of x. */
  MEAN,
  /** The root mean square of x. */
  RMS,
  /**
   * The standard deviation of x, over n, so that repeating the rows under more seeds changes
   * nothing.
   */
  SD,
  /** The correlation of x and y. */
  PEARSON;

  /** A variance below this share of the mean square is the rounding error of a constant. */
  private static final double ROUNDING = 1e-10;

  public double of(Sums sums) {
    return without(sums, Sums.EMPTY);
  }

  /** The figure of the picked parts. It also fills in the figure without each pick. */
  double jackknife(Sums[] parts, int[] picks, double[] without) {
    Sums total = Sums.total(parts, picks);
    for (int i = 0; i < picks.length; i++) {
      without[i] = without(total, parts[picks[i]]);
    }
    return of(total);
  }

  private double without(Sums all, Sums part) {
    double n = all.n() - part.n();
    double x = all.x() - part.x();
    if (this == MEAN) {
      return x / n;
    }
    double xx = Math.max(0, all.xx() - part.xx());
    if (this == RMS) {
      return Math.sqrt(xx / n);
    }
    if (this == SD) {
      return n < 2 ? Double.NaN : Math.sqrt(scatter(xx, x, n) / n);
    }
    double y = all.y() - part.y();
    double scale = Math.sqrt(scatter(xx, x, n) * scatter(all.yy() - part.yy(), y, n));
    double r = (all.xy() - part.xy() - x * y / n) / scale;
    return scale > 0 ? Math.max(-1, Math.min(1, r)) : Double.NaN;
  }

  private static double scatter(double squares, double sum, double n) {
    double scatter = squares - sum * sum / n;
    return scatter > ROUNDING * squares ? scatter : 0;
  }
}
