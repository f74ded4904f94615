package org.pulsebench.internal.fingerprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * 64 bits on how five seconds of a pulse differ from the same pulse one beat later. The rate and
 * the shape, which many recordings share, cancel in that difference. What is left is the chance of
 * the one recording, and it depends on neither the scale nor the clock's start.
 *
 * <p>The difference is taken at 64 moments after an upstroke, brought to unit size, and turned by a
 * fixed rotation. Each bit says whether a coordinate, moved by the logarithm of that size, lies in
 * an odd or an even cell. Signs alone would not do: they agree whenever the beats grow longer and
 * shorter in the same order.
 *
 * @param doubtful the bits nearest to a cell's edge, which rounding turns first
 * @param firmness how much noise, relative to the pulse, it takes to turn several bits
 */
record BeatPattern(long bits, long doubtful, double firmness) {
  private static final double STEP = 0.08 * PulseSlope.RATE_HZ;
  private static final double LONGEST_BEAT = 1.8 * PulseSlope.RATE_HZ;
  private static final int DOUBTFUL_BITS = 7;
  private static final int FIRM_BITS = 3;

  /** A pulse that repeats more closely than this is like any other of its rate. */
  private static final double LEAST_CHANGE = 0.03;

  /** Narrower cells tell more recordings apart, and forgive less noise. */
  private static final double CELL = 1;

  /** Any fixed, irregular bits. They spread a periodic difference over all coordinates. */
  private static final long SIGNS = 0x9E3779B97F4A7C15L;

  /** The pattern after each upstroke that has one, in order. */
  static List<BeatPattern> of(PulseSlope slope) {
    double[] upstrokes = slope.upstrokes();
    double last = slope.samples().length - 1 - (Long.SIZE + 1) * STEP;
    List<BeatPattern> patterns = new ArrayList<>();
    for (int i = 0; i + 1 < upstrokes.length && upstrokes[i + 1] < last; i++) {
      double[] now = moments(slope, upstrokes[i]);
      // The next upstroke may be a dicrotic wave, so the next beat is the one that fits best.
      double[] change = change(now, moments(slope, upstrokes[i + 1]));
      for (int next = i + 2;
          next < upstrokes.length && upstrokes[next] < Math.min(last, upstrokes[i] + LONGEST_BEAT);
          next++) {
        double[] other = change(now, moments(slope, upstrokes[next]));
        change = size(other) < size(change) / 2 ? other : change;
      }
      if (size(change) > LEAST_CHANGE * size(now) && busy(change)) {
        patterns.add(of(change, size(now)));
      }
    }
    return patterns;
  }

  /** The pattern with its doubtful bits set in every possible way. */
  long[] variants() {
    long[] variants = new long[1 << DOUBTFUL_BITS];
    long turned = 0;
    for (int i = 0; i < variants.length; i++) {
      variants[i] = bits ^ turned;
      turned = (turned - doubtful) & doubtful;
    }
    return variants;
  }

  private static BeatPattern of(double[] change, double pulseSize) {
    double[] coordinates = rotated(change);
    double cell = CELL * size(change);
    double amount = StrictMath.log(size(change) / pulseSize);
    double[] margins = new double[Long.SIZE];
    long bits = 0;
    for (int i = 0; i < Long.SIZE; i++) {
      double place = coordinates[i] / cell + amount + (i + 0.5) / Long.SIZE;
      bits |= ((long) Math.floor(place) & 1) << i;
      margins[i] = Math.abs(place - Math.rint(place));
    }
    List<Integer> closest =
        IntStream.range(0, Long.SIZE)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> margins[i]))
            .limit(DOUBTFUL_BITS)
            .toList();
    return new BeatPattern(
        bits,
        closest.stream().mapToLong(i -> 1L << i).sum(),
        margins[closest.get(FIRM_BITS)] * cell / pulseSize);
  }

  /** A lone jolt, such as a sensor coming loose, looks the same in any recording. */
  private static boolean busy(double[] change) {
    double least = size(change) / 10;
    return Arrays.stream(change).filter(value -> Math.abs(value) > least).count() >= Long.SIZE / 4;
  }

  /** The Walsh-Hadamard transform, after fixed changes of sign. It keeps lengths. */
  private static double[] rotated(double[] values) {
    double[] turned = new double[Long.SIZE];
    Arrays.setAll(turned, i -> values[i] / (((SIGNS >>> i) & 1) == 0 ? 8 : -8));
    for (int half = 1; half < Long.SIZE; half *= 2) {
      for (int i = 0; i < Long.SIZE; i++) {
        if ((i & half) == 0) {
          double other = turned[i + half];
          turned[i + half] = turned[i] - other;
          turned[i] += other;
        }
      }
    }
    return turned;
  }

  private static double[] moments(PulseSlope slope, double upstroke) {
    double[] moments = new double[Long.SIZE];
    Arrays.setAll(moments, i -> slope.at(upstroke + (i + 1) * STEP));
    return moments;
  }

  private static double[] change(double[] now, double[] later) {
    double[] change = new double[now.length];
    Arrays.setAll(change, i -> later[i] - now[i]);
    return change;
  }

  private static double size(double[] values) {
    double squares = 0;
    for (double value : values) {
      squares += value * value;
    }
    return Math.sqrt(squares / values.length);
  }
}
