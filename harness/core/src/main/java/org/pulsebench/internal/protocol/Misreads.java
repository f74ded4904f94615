package org.pulsebench.internal.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.internal.signal.Samples;

/**
 * Finds samples that a sensor did not measure: runs of one value that the signal jumps to and back
 * from, far faster than it moves around them.
 */
final class Misreads {
  /** The signal's own movement is judged in blocks of this length. */
  private static final double BLOCK_SECONDS = 3;

  /** A jump to zero or full scale is this many times the signal's own steepest steps. */
  private static final double JUMP_STEPS = 3;

  /** A jump to any other value is also this many times the signal's swing. */
  private static final double JUMP_SWINGS = 5;

  /** An end of the recording's range needs less, as it is what full scale would look like. */
  private static final double EXTREME_SWINGS = 1.25;

  /** Noise seldom steps further than this many times its median step. */
  private static final double NOISE_STEPS = 3;

  private final double[] values;
  private final int block;
  private final double lowest;
  private final double highest;
  private final double[] steps;
  private final double[] swings;

  private Misreads(double[] values, double rateHz) {
    this.values = values;
    this.block = (int) Math.min(values.length, Math.max(16, BLOCK_SECONDS * rateHz));
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    this.lowest = range.getMin();
    this.highest = range.getMax();
    this.steps = new double[values.length / block + 1];
    this.swings = new double[steps.length];
    Arrays.fill(steps, -1);
  }

  static List<Span> in(double[] values, double rateHz) {
    List<Span> found = new ArrayList<>();
    Misreads misreads = new Misreads(values, rateHz);
    for (int from = 0, to = 1; from < values.length; from = to++) {
      while (to < values.length && values[to] == values[from]) {
        to++;
      }
      if (misreads.isMisread(from, to)) {
        found.add(new Span(from, to - from));
      }
    }
    return found;
  }

  /** Zero, or the top of a converter of 7 bits or more, either way up. */
  static boolean isRail(double value) {
    long size = (long) Math.abs(value);
    return size == Math.abs(value) && (size == 0 || (size >= 127 && (size & (size + 1)) == 0));
  }

  private boolean isMisread(int from, int to) {
    double value = values[from];
    double entry = from > 0 ? value - values[from - 1] : Double.NaN;
    double exit = to < values.length ? value - values[to] : Double.NaN;
    // At an end of the recording, or of a hole, one jump is all there is to go by.
    entry = Double.isNaN(entry) ? exit : entry;
    exit = Double.isNaN(exit) ? entry : exit;
    if (!(entry * exit > 0)) {
      return false;
    }
    double jump = Math.min(Math.abs(entry), Math.abs(exit));
    double swingsNeeded = JUMP_SWINGS;
    if (isRail(value)) {
      swingsNeeded = 0.25;
    } else if (value == lowest || value == highest) {
      swingsNeeded = EXTREME_SWINGS;
    }
    return standsOut(jump, swingsNeeded, Math.max(0, from - 1) / block)
        && standsOut(jump, swingsNeeded, to / block);
  }

  private boolean standsOut(double jump, double swingsNeeded, int index) {
    if (steps[index] < 0) {
      measure(index);
    }
    return steps[index] > 0
        && jump > JUMP_STEPS * steps[index]
        && jump > swingsNeeded * swings[index];
  }

  /** A running median takes the misreads out first. Flat parts say nothing about the steps. */
  private void measure(int index) {
    double[] raw = new Span(Math.min(index * block, values.length - block), block).of(values);
    double[] smooth = new double[Math.max(0, raw.length - 4)];
    double[] five = new double[5];
    for (int i = 0; i < smooth.length; i++) {
      System.arraycopy(raw, i, five, 0, 5);
      Arrays.sort(five);
      smooth[i] = five[2];
    }
    double[] smoothSteps = sizes(smooth);
    double[] rawSteps = Arrays.stream(Samples.differences(raw)).map(Math::abs).toArray();
    steps[index] =
        smoothSteps.length < 5
            ? 0
            : Math.max(
                OrderStatistics.quantile(smoothSteps, 0.9),
                NOISE_STEPS * OrderStatistics.quantile(rawSteps, 0.5));
    swings[index] = OrderStatistics.range(smooth, new Span(0, smooth.length));
  }

  private static double[] sizes(double[] values) {
    return Arrays.stream(Samples.differences(values)).map(Math::abs).filter(x -> x > 0).toArray();
  }
}
