package org.pulsebench.internal.rig.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.signal.Spline;

/** One sensor's recent samples, which it moves from that sensor's clock onto the common grid. */
final class SensorResampler {
  /** A spline's value hardly depends on samples that are this far away. */
  private static final int CONTEXT_SAMPLES = 12;

  /** Further apart than this many periods, two samples have lost one between them. */
  private static final double GAP_PERIODS = 1.5;

  private final int rateHz;
  private final RowClock clock;
  private final List<SensorSample> samples = new ArrayList<>();

  SensorResampler(int rateHz, RowClock clock) {
    this.rateHz = rateHz;
    this.clock = clock;
  }

  void add(SensorSample sample) {
    samples.add(sample);
  }

  /** Later samples cannot change the rows before this time. */
  double settledSeconds() {
    return samples.isEmpty()
        ? 0
        : clock.seconds(samples.get(samples.size() - 1).seconds())
            - CONTEXT_SAMPLES / (double) rateHz;
  }

  /** The counts at {@code row / rateHz}, NaN in gaps. Rows must be asked for in order. */
  double[] takeRows(long firstRow, int rows) {
    double[] counts = new double[rows];
    Arrays.fill(counts, Double.NaN);
    int from = 0;
    for (int to = 1; to <= samples.size(); to++) {
      if (to == samples.size() || !continues(samples.get(to - 1), samples.get(to))) {
        fill(counts, firstRow, samples.subList(from, to));
        from = to;
      }
    }
    double needed = (firstRow + rows - CONTEXT_SAMPLES) / (double) rateHz;
    if (!samples.isEmpty()) {
      ClockLine line = clock.lineNear(samples.get(0).seconds());
      samples.removeIf(sample -> line.convert(sample.seconds()) < needed);
    }
    return counts;
  }

  private boolean continues(SensorSample previous, SensorSample next) {
    double periods = (next.seconds() - previous.seconds()) * rateHz;
    return !next.afterGap() && periods > 0 && periods < GAP_PERIODS;
  }

  private void fill(double[] counts, long firstRow, List<SensorSample> run) {
    ClockLine line = clock.lineNear(run.get(run.size() / 2).seconds());
    double[] places =
        run.stream()
            .mapToDouble(sample -> line.convert(sample.seconds()) * rateHz - firstRow)
            .toArray();
    int from = (int) Math.max(0, Math.ceil(places[0]));
    int to = (int) Math.min(counts.length, Math.floor(places[places.length - 1]) + 1);
    if (from < to) {
      double[] values = run.stream().mapToDouble(SensorSample::count).toArray();
      System.arraycopy(
          Spline.through(places, values).sample(from, 1, to - from), 0, counts, from, to - from);
    }
  }
}
