package org.pulsebench.internal.rough;

import org.pulsebench.internal.signal.Spline;

/**
 * Empirical mode decomposition of signals of one length, with a fixed number of siftings (Wu and
 * Huang 2009). It allocates nothing after its first sifting, and serves one thread.
 */
final class Emd {
  /** How many extrema are mirrored beyond each end, to hold the envelopes there. */
  private static final int MIRRORED = 2;

  private final int siftings;
  private final double[] mode;
  private final int[] turns;
  private final double[] places;
  private final double[] heights;
  private final Spline upper;
  private final Spline lower;

  Emd(int length, int siftings) {
    this.siftings = siftings;
    int knots = length / 2 + 2 * MIRRORED + 3;
    mode = new double[length];
    turns = new int[length];
    places = new double[knots];
    heights = new double[knots];
    upper = new Spline(knots);
    lower = new Spline(knots);
  }

  /**
   * Adds a multiple of each mode, fastest first, to {@code sums}; leaves the trend in {@code rest}.
   */
  void addModes(double[] rest, double[][] sums, double weight) {
    for (double[] sum : sums) {
      System.arraycopy(rest, 0, mode, 0, mode.length);
      int done = 0;
      while (done < siftings && sift()) {
        done++;
      }
      if (done == 0) {
        return;
      }
      for (int i = 0; i < mode.length; i++) {
        sum[i] += weight * mode[i];
        rest[i] -= mode[i];
      }
    }
  }

  /** Counts the turning points, and keeps their places. Maxima and minima alternate. */
  int countExtrema(double[] samples) {
    if (samples.length < 3) {
      return 0;
    }
    int count = 0;
    // Signs are read from the bits, because a branch on noise is mispredicted half the time.
    long falling = Double.doubleToRawLongBits(samples[1] - samples[0]) >>> 63;
    for (int i = 1; i < samples.length - 1; i++) {
      long next = Double.doubleToRawLongBits(samples[i + 1] - samples[i]) >>> 63;
      turns[count] = i;
      count += (int) (next ^ falling);
      falling = next;
    }
    return count;
  }

  /** Subtracts the mean of the two envelopes; false if there are too few extrema to draw them. */
  private boolean sift() {
    int count = countExtrema(mode);
    if (count < 3) {
      return false;
    }
    int firstMaximum = mode[turns[0]] > mode[turns[1]] ? 0 : 1;
    fitEnvelope(upper, firstMaximum, count, 1);
    fitEnvelope(lower, 1 - firstMaximum, count, -1);
    upper.subtractFrom(mode, 0.5);
    lower.subtractFrom(mode, 0.5);
    return true;
  }

  /**
   * An end sample that lies outside the nearest extremum is a knot too, so the envelope holds it.
   */
  private void fitEnvelope(Spline envelope, int first, int count, int side) {
    int own = (count - first + 1) / 2;
    int last = first + 2 * (own - 1);
    int mirrored = Math.min(MIRRORED, own);
    int end = mode.length - 1;
    int knots = 0;
    for (int k = mirrored - 1; k >= 0; k--) {
      knots = put(knots, -turns[first + 2 * k], turns[first + 2 * k]);
    }
    if (side * (mode[0] - mode[turns[first]]) > 0) {
      knots = put(knots, 0, 0);
    }
    for (int k = first; k <= last; k += 2) {
      knots = put(knots, turns[k], turns[k]);
    }
    if (side * (mode[end] - mode[turns[last]]) > 0) {
      knots = put(knots, end, end);
    }
    for (int k = 0; k < mirrored; k++) {
      knots = put(knots, 2 * end - turns[last - 2 * k], turns[last - 2 * k]);
    }
    envelope.fit(places, heights, knots);
  }

  private int put(int knot, int place, int sample) {
    places[knot] = place;
    heights[knot] = mode[sample];
    return knot + 1;
  }
}
