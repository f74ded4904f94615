package org.pulsebench.internal.signal;

import java.util.List;
import org.pulsebench.api.Signal;

/**
 * The shift at which two signals agree best.
 *
 * @param samples how far the second is behind the first: {@code second[i + samples]} goes with
 *     {@code first[i]}
 * @param seconds the same, refined between samples
 * @param pearson their correlation at that shift; NaN, with a shift of 0, if one is flat
 */
public record Lag(int samples, double seconds, double pearson) {
  /** The protocol's limit on a lag, either way. */
  public static final double LIMIT_SECONDS = 0.5;

  /** Searches two signals of one rate and length. Band-pass them first. */
  public static Lag between(Signal first, Signal second, double limitSeconds) {
    return between(List.of(first), List.of(second), limitSeconds);
  }

  /** The one shift at which the mean correlation of some such pairs is highest. */
  public static Lag between(List<Signal> firsts, List<Signal> seconds, double limitSeconds) {
    double rateHz = firsts.get(0).rateHz();
    int shortest = firsts.stream().mapToInt(Signal::length).min().orElseThrow();
    int reach = Math.min(shortest / 2, (int) (limitSeconds * rateHz + 1e-9));
    double[] correlations = new double[2 * reach + 1];
    for (int pair = 0; pair < firsts.size(); pair++) {
      for (int i = 0; i < correlations.length; i++) {
        correlations[i] +=
            pearsonAt(firsts.get(pair).samples(), seconds.get(pair).samples(), i - reach)
                / firsts.size();
      }
    }
    return best(correlations, reach, rateHz);
  }

  /** The correlation of {@code first[i]} with {@code second[i + shift]} where both exist. */
  private static double pearsonAt(double[] first, double[] second, int shift) {
    return Samples.pearson(
        first, Math.max(0, -shift), second, Math.max(0, shift), first.length - Math.abs(shift));
  }

  private static Lag best(double[] values, int reach, double rateHz) {
    int best = reach;
    // Outwards, so that of two equal matches a beat apart the nearer wins.
    for (int distance = 1; distance <= reach; distance++) {
      for (int i = reach - distance; i <= reach + distance; i += 2 * distance) {
        if (values[i] > values[best] + 1e-9) {
          best = i;
        }
      }
    }
    boolean inner = best > 0 && best < 2 * reach;
    double offset =
        inner ? Samples.vertexOffset(values[best - 1], values[best], values[best + 1]) : 0;
    return new Lag(best - reach, (best - reach + offset) / rateHz, values[best]);
  }
}
