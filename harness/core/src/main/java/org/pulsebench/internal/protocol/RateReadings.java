package org.pulsebench.internal.protocol;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pulsebench.api.Series;
import org.pulsebench.internal.signal.Samples;

/** Spreads a sensor's own readings of the heart rate over a grid. */
public final class RateReadings {
  /** A reading stands until the next, but no longer than this, unless all are further apart. */
  private static final double READING_SECONDS = 2.5;

  private static final double SPARSEST_SECONDS = 15;

  private RateReadings() {}

  /** The longest that one of these readings stands. */
  public static double standsSeconds(Series readings) {
    double usual = Samples.median(Samples.differences(readings.timesSeconds()));
    return usual > 0
        ? Math.max(READING_SECONDS, Math.min(SPARSEST_SECONDS, 1.5 * usual))
        : READING_SECONDS;
  }

  /** The latest reading at each sample, faults included; NaN where none stands. */
  static double[] held(Series readings, double rateHz, int length) {
    return held(readings, standsSeconds(readings), 0, rateHz, length);
  }

  /**
   * The same for rates that are the whole reference. A lone fault is bridged, and the first reading
   * also stands for the moment before it, in which it was measured.
   */
  static double[] bridged(Series readings, double rateHz, int length) {
    int[] valid =
        IntStream.range(0, readings.length()).filter(i -> isRate(readings.values()[i])).toArray();
    Series kept =
        new Series(
            Arrays.stream(valid).mapToDouble(i -> readings.timesSeconds()[i]).toArray(),
            Arrays.stream(valid).mapToDouble(i -> readings.values()[i]).toArray());
    double stands = standsSeconds(readings);
    return held(kept, stands, stands / 2, rateHz, length);
  }

  /** Sensors write 0, 255 or more for a fault. */
  public static boolean isRate(double bpm) {
    return bpm > 0 && bpm != 255 && bpm < 500;
  }

  private static double[] held(
      Series readings, double standsSeconds, double leadSeconds, double rateHz, int length) {
    double[] times = readings.timesSeconds();
    double[] held = new double[length];
    Arrays.fill(held, Double.NaN);
    for (int i = 0, next = 0; times.length > 0 && i < length; i++) {
      while (next < times.length && times[next] <= i / rateHz) {
        next++;
      }
      if (next > 0
          ? i / rateHz - times[next - 1] <= standsSeconds
          : times[0] - i / rateHz <= leadSeconds) {
        held[i] = readings.values()[Math.max(0, next - 1)];
      }
    }
    return held;
  }
}
