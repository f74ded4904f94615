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
    return switch (this) {
      case MEAN -> sums.x() / sums.n();
      case RMS -> Math.sqrt(sums.xx() / sums.n());
      case SD ->
          sums.n() < 2 ? Double.NaN : Math.sqrt(scatter(sums.xx(), sums.x(), sums.n()) / sums.n());
      case PEARSON -> pearson(sums);
    };
  }

  private static double pearson(Sums sums) {
    double scale =
        Math.sqrt(scatter(sums.xx(), sums.x(), sums.n()) * scatter(sums.yy(), sums.y(), sums.n()));
    double r = (sums.xy() - sums.x() * sums.y() / sums.n()) / scale;
    return scale > 0 ? Math.max(-1, Math.min(1, r)) : Double.NaN;
  }

  private static double scatter(double squares, double sum, double n) {
    double scatter = squares - sum * sum / n;
    return scatter > ROUNDING * squares ? scatter : 0;
  }
}
