package org.pulsebench.internal.beats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsebench.api.Signal;

/**
 * The cycles of a steady reading, which tell whether a crest between two of its beats belongs to
 * the shape of a slow pulse. A crest that comes in every cycle is a beat in all of them, as in
 * bigeminy, or in none.
 */
final class SteadyCycles {
  /** A crest recurs if this share of the cycles around have one at its place. */
  private static final double NEARLY_ALL = 0.75;

  /** The same place, in shares of a cycle. */
  private static final double PHASE = 0.07;

  /** Beats put at least this share of the slope's power into harmonics beyond their number. */
  private static final double SHARP = 0.22;

  /** A slow pulse's fundamental has at least this share of the power of its humps' harmonic. */
  private static final double LEAST_FUNDAMENTAL = 0.06;

  /** This share of that harmonic's power keeps step with the fundamental. */
  private static final double LOCK = 0.6;

  private static final int NEIGHBOURS = 4;
  private static final int LEAST_CYCLES = 3;
  private static final int HARMONICS = 8;

  private final Signal wave;
  private final List<Crest> crests;
  private final PlainBeats plain;

  /** The crests at which cycles start; the last only ends one. */
  private final int[] starts;

  SteadyCycles(Signal wave, List<Crest> crests, PlainBeats plain, int[] starts) {
    this.wave = wave;
    this.crests = crests;
    this.plain = plain;
    this.starts = starts;
  }

  /** For each crest, whether it passes for a beat and is only a hump of the pulse's shape. */
  boolean[] humps(double endSeconds) {
    boolean[] humps = new boolean[crests.size()];
    int first = 0;
    int end = starts.length - 1;
    while (first < end && seconds(starts[first]) < 0) {
      first++;
    }
    while (end > first && seconds(starts[end]) > endSeconds) {
      end--;
    }
    for (int cycle = 0; end - first >= LEAST_CYCLES && cycle + 1 < starts.length; cycle++) {
      for (int crest = starts[cycle] + 1; crest < starts[cycle + 1]; crest++) {
        if (plain.isBeat(crest)) {
          int from = Math.max(first, Math.min(cycle - NEIGHBOURS, end - 2 * NEIGHBOURS - 1));
          humps[crest] = isHump(crest, cycle, from, Math.min(end, from + 2 * NEIGHBOURS + 1));
        }
      }
    }
    return humps;
  }

  private boolean isHump(int crest, int cycle, int from, int to) {
    int[] kin =
        IntStream.range(from, to)
            .map(other -> kin(crest, cycle, other))
            .filter(i -> i >= 0)
            .toArray();
    if (kin.length < NEARLY_ALL * (to - from)) {
      return false;
    }
    int beats =
        (int) IntStream.range(starts[cycle], starts[cycle + 1]).filter(plain::isBeat).count();
    return IntStream.of(kin).filter(plain::isBeat).count() < NEARLY_ALL * kin.length
        || isSumOfTones(from, to, Math.min(HARMONICS, Math.max(2, beats)));
  }

  /**
   * The crest at the same place in another cycle, and at least half as sharp; -1 if none. The
   * mirrored place counts too, because of two equal humps either may start a cycle.
   */
  private int kin(int crest, int cycle, int other) {
    for (int i = starts[other] + 1; i < starts[other + 1]; i++) {
      if (Math.abs(Math.abs(phase(i, other) - 0.5) - Math.abs(phase(crest, cycle) - 0.5)) < PHASE
          && 2 * crests.get(i).turn() > crests.get(crest).turn()) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Whether the mean cycle is a steady fundamental with harmonics up to the number of its humps.
   * Beats have sharp edges of their own, which put power above that.
   */
  private boolean isSumOfTones(int from, int to, int humps) {
    Phasor[] sums = new Phasor[HARMONICS + 1];
    Arrays.fill(sums, Phasor.ZERO);
    double unaligned = 0;
    for (int cycle = from; cycle < to; cycle++) {
      int start = crests.get(starts[cycle]).sample();
      int length = crests.get(starts[cycle + 1]).sample() - start;
      double angle = Phasor.of(wave.samples(), start, length, 1.0 / length).angle();
      for (int term = 1; term <= HARMONICS && 2 * term < length; term++) {
        Phasor phasor = Phasor.of(wave.samples(), start, length, (double) term / length);
        sums[term] = sums[term].plus(phasor.turned(-term * angle));
        unaligned += term == humps ? phasor.power() * (to - from) : 0;
      }
    }
    double[] powers = Arrays.stream(sums).mapToDouble(Phasor::power).toArray();
    double edges = 0;
    double slopes = 0;
    for (int term = 1; term <= HARMONICS; term++) {
      slopes += term * term * powers[term];
      edges += term > humps ? term * term * powers[term] : 0;
    }
    return edges < SHARP * slopes
        && powers[humps] > LOCK * unaligned
        && powers[1] > LEAST_FUNDAMENTAL * powers[humps];
  }

  private double phase(int crest, int cycle) {
    double start = seconds(starts[cycle]);
    return (seconds(crest) - start) / (seconds(starts[cycle + 1]) - start);
  }

  private double seconds(int crest) {
    return crests.get(crest).seconds();
  }
}
