package org.pulsebench.internal.signal;

import java.util.Arrays;
import org.pulsebench.api.Signal;
import java.util.function.IntToDoubleFunction;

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
    int reach = Math.min(reach(limitSeconds, first.rateHz()), first.length() / 2);
    return best(shift -> pearsonAt(first.samples(), second.samples(), shift), reach, first.rateHz());
  }

  /** The whole samples within a limit. */
  public static int reach(double limitSeconds, double rateHz) {
    return (int) Math.floor(limitSeconds * rateHz + 1e-9);
  }

  /** The correlation of {@code first[i]} with {@code second[i + shift]} where both exist. */
  public static double pearsonAt(double[] first, double[] second, int shift) {
    return Samples.pearson(
        first, Math.max(0, -shift), second, Math.max(0, shift), first.length - Math.abs(shift));
  }

  /** The shift with the highest correlation, up to {@code reach} samples either way. */
  public static Lag best(IntToDoubleFunction correlation, int reach, double rateHz) {
    double[] values = new double[2 * reach + 1];
    Arrays.setAll(values, i -> correlation.applyAsDouble(i - reach));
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
    double offset = inner ? Samples.vertexOffset(values[best - 1], values[best], values[best + 1]) : 0;
    return new Lag(best - reach, (best - reach + offset) / rateHz, values[best]);
  }
}
