package org.pulsebench.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Recovers a sensor's even clock from stamps that were given to its samples in batches: as each
 * batch arrived, or by a clock that shows whole seconds. Lost batches stay gaps.
 */
public final class BatchStamps {
  /** Batches of two make half of the steps short. UBFC's catch-up bursts make under a fifth. */
  private static final double LEAST_SHORT_SHARE = 0.45;

  private static final int LEAST_BATCHES = 4;
  private static final double LONGEST_BATCH_SECONDS = 61;
  private static final int REFITS = 4;

  /** A signal that changes this much more between batches than in them has really been paused. */
  private static final double PAUSED_CHANGE = 4;

  /** The recovered times, with what to tell the user. */
  public record Recovered(double[] seconds, String note) {}

  private final double[] stamps;

  /** Each batch's first row, and then the number of rows. */
  private final int[] firstRows;

  private final int batches;
  private final double spacingSeconds;

  /** The step of a clock that is cut off at whole seconds, tenths or the like; else 0. */
  private final double resolutionSeconds;

  private BatchStamps(double[] stamps, int[] firstRows) {
    this.stamps = stamps;
    this.firstRows = firstRows;
    batches = firstRows.length - 1;
    spacingSeconds = median(IntStream.range(1, batches).mapToDouble(k -> stamp(k) - stamp(k - 1)));
    boolean repeated = IntStream.range(0, batches).allMatch(k -> stamps[lastRow(k)] == stamp(k));
    resolutionSeconds =
        DoubleStream.of(60, 1, 0.1, 0.01)
            .filter(step -> repeated && Math.abs(spacingSeconds / step - 1) < 1e-3)
            .findFirst()
            .orElse(0);
  }

  /**
   * Empty if the stamps can be sampling times, however uneven.
   *
   * @param stamps in seconds, never decreasing
   * @param signal what was sampled, which tells batches from bursts between pauses; may be empty
   */
  public static Optional<Recovered> recover(double[] stamps, Supplier<double[]> signal) {
    int steps = stamps.length - 1;
    if (steps < LEAST_BATCHES) {
      return Optional.empty();
    }
    int[] firstRows = firstRows(stamps);
    if (firstRows.length <= LEAST_BATCHES
        || steps - (firstRows.length - 2) < LEAST_SHORT_SHARE * steps) {
      return Optional.empty();
    }
    BatchStamps found = new BatchStamps(stamps, firstRows);
    return found.areBatches(signal) ? Optional.of(found.recovered()) : Optional.empty();
  }

  /** A step of under half the mean lies within a batch. Long pauses are kept out of that mean. */
  private static int[] firstRows(double[] stamps) {
    double[] steps =
        IntStream.range(1, stamps.length).mapToDouble(i -> stamps[i] - stamps[i - 1]).toArray();
    double mean = (stamps[steps.length] - stamps[0]) / steps.length;
    double[] longer = DoubleStream.of(steps).filter(step -> step > mean / 2).toArray();
    double pause = longer.length == 0 ? 0 : 4 * ArrivalGaps.quantile(longer, 0.5);
    double usual = DoubleStream.of(steps).filter(step -> step <= pause).average().orElse(0);
    return IntStream.rangeClosed(0, stamps.length)
        .filter(i -> i == 0 || i == stamps.length || steps[i - 1] > usual / 2)
        .toArray();
  }

  private boolean areBatches(Supplier<double[]> sampled) {
    double filled =
        median(IntStream.range(0, batches).mapToDouble(k -> stamps[lastRow(k)] - stamp(k)));
    if (spacingSeconds > LONGEST_BATCH_SECONDS || filled > 1) {
      return false;
    }
    double[] signal = filled == 0 ? new double[0] : sampled.get();
    if (signal.length != stamps.length) {
      return true;
    }
    double between = meanChange(signal, IntStream.of(firstRows).skip(1).limit(batches - 1L));
    return !(between > PAUSED_CHANGE * meanChange(signal, withinBatches()));
  }

  private IntStream withinBatches() {
    return IntStream.range(0, batches)
        .flatMap(k -> IntStream.range(firstRows[k] + 1, firstRows[k + 1]));
  }

  private static double meanChange(double[] signal, IntStream rows) {
    return rows.mapToDouble(row -> Math.abs(signal[row] - signal[row - 1]))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** The period tells where the gaps are, and the runs between gaps tell the period. */
  private Recovered recovered() {
    double period =
        median(
            IntStream.range(1, batches)
                .mapToDouble(k -> (stamp(k) - stamp(k - 1)) / (lastRow(k) - lastRow(k - 1))));
    List<Integer> runs = List.of();
    for (int fit = 0; fit < REFITS; fit++) {
      double[] delays = delays(period);
      double floor = Math.max(1.5 * period, (fit == 0 ? 0.5 : 0.25) * spacingSeconds);
      double tolerance = ArrivalGaps.tolerance(delays, floor);
      runs = withoutPartialBatches(ArrivalGaps.runs(delays, spacingSeconds, tolerance));
      period = Math.max(period / 2, period + slope(delays, runs, tolerance));
    }
    return new Recovered(times(period, runs), note(period, runs.size() - 2));
  }

  /** A sample is taken before its batch arrives, or before a coarse clock's next tick. */
  private double[] delays(double period) {
    double untilTick = resolutionSeconds > 0 ? resolutionSeconds - period : 0;
    return IntStream.range(0, batches)
        .mapToDouble(k -> stamp(k) - stamps[0] + untilTick - lastRow(k) * period)
        .toArray();
  }

  /** The second in which sampling stops is not full, which looks like a loss before it. */
  private List<Integer> withoutPartialBatches(List<Integer> runs) {
    List<Integer> kept = new ArrayList<>(List.of(0));
    for (int i = 1; i < runs.size(); i++) {
      int k = runs.get(i);
      boolean partial =
          k < batches
              && runs.get(i + 1) == k + 1
              && (resolutionSeconds > 0 || k + 1 == batches)
              && stamp(k) - stamp(k - 1) < 1.5 * spacingSeconds;
      if (!partial) {
        kept.add(k);
      }
    }
    return kept;
  }

  /** The least-squares growth of the delay with each sample, within runs and without stragglers. */
  private double slope(double[] delays, List<Integer> runs, double tolerance) {
    double products = 0;
    double squares = 0;
    for (int i = 1; i < runs.size(); i++) {
      // A run's last batch may be partial, and no later one shows whether it was late.
      int[] fitted =
          IntStream.range(runs.get(i - 1), runs.get(i) - 1)
              .filter(k -> delays[k] - delays[k + 1] <= tolerance)
              .toArray();
      double middle = IntStream.of(fitted).map(this::lastRow).average().orElse(0);
      for (int k : fitted) {
        products += (lastRow(k) - middle) * (delays[k] - delays[fitted[0]]);
        squares += (lastRow(k) - middle) * (lastRow(k) - middle);
      }
    }
    return squares == 0 ? 0 : products / squares;
  }

  private double[] times(double period, List<Integer> runs) {
    double[] delays = delays(period);
    double[] times = new double[stamps.length];
    double delay = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < runs.size(); i++) {
      delay = Math.max(delay, ArrivalGaps.punctual(delays, runs.get(i - 1), runs.get(i)));
      for (int row = firstRows[runs.get(i - 1)]; row < firstRows[runs.get(i)]; row++) {
        times[row] = delay + row * period;
      }
    }
    // A logger that counts from its first batch means its first sample to be at 0.
    double origin = stamps[0] >= 0 ? Math.max(stamps[0], -times[0]) : stamps[0];
    return DoubleStream.of(times).map(time -> origin + time).toArray();
  }

  private String note(double period, int gaps) {
    String kind =
        resolutionSeconds == 1
            ? "are in whole seconds"
            : String.format(
                Locale.ROOT,
                "are bunched in batches of about %.0f samples",
                spacingSeconds / period);
    return String.format(
        Locale.ROOT,
        "the time stamps %s, so they are not sampling times; an even clock of %.2f Hz was recovered%s",
        kind,
        1 / period,
        gaps == 0 ? "" : ", which keeps " + gaps + (gaps == 1 ? " gap" : " gaps"));
  }

  private double stamp(int batch) {
    return stamps[firstRows[batch]];
  }

  private int lastRow(int batch) {
    return firstRows[batch + 1] - 1;
  }

  private static double median(DoubleStream values) {
    return ArrivalGaps.quantile(values.toArray(), 0.5);
  }
}
