package org.pulsebench.internal.beats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;

/** The period that beats are expected to keep, followed through overlapping blocks. */
record PeriodGuide(double stepSeconds, double[] periodsSeconds) {
  private static final double BLOCK_SECONDS = 10;
  private static final double STEP_SECONDS = 2.5;

  /** The cost of a change of rate per log ratio, against the log of a block's support. */
  private static final double CHANGE_COST = 10;

  /** No block can rule a rate out by more than this. */
  private static final double LEAST_SUPPORT = 0.003;

  static PeriodGuide of(Signal wave, Band band) {
    int block = (int) Math.ceil(BLOCK_SECONDS * wave.rateHz());
    int steps = (int) ((wave.seconds() - BLOCK_SECONDS) / STEP_SECONDS);
    if (steps < 2) {
      return new PeriodGuide(1, new double[] {1 / RateCandidates.of(wave, band).likeliestHz()});
    }
    double step = (double) (wave.length() - block) / steps;
    List<RateCandidates> blocks =
        IntStream.rangeClosed(0, steps)
            .mapToObj(i -> RateCandidates.of(wave.slice((int) (i * step), block), band))
            .toList();
    return new PeriodGuide(step / wave.rateHz(), ridge(blocks));
  }

  double periodSecondsAt(double seconds) {
    long block = Math.round((seconds - BLOCK_SECONDS / 2) / stepSeconds);
    return periodsSeconds[(int) Math.max(0, Math.min(periodsSeconds.length - 1, block))];
  }

  /**
   * The periods along the best-supported smooth path through the blocks, by Viterbi's algorithm.
   */
  private static double[] ridge(List<RateCandidates> blocks) {
    int[][] previous = new int[blocks.size()][];
    double[] scores = {0};
    double[] before = {0};
    for (int b = 0; b < blocks.size(); b++) {
      double[] logHz = Arrays.stream(blocks.get(b).hz()).map(Math::log).toArray();
      double[] next = new double[logHz.length];
      previous[b] = new int[logHz.length];
      for (int i = 0; i < logHz.length; i++) {
        next[i] = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < scores.length; j++) {
          double score = b == 0 ? 0 : scores[j] - CHANGE_COST * Math.abs(logHz[i] - before[j]);
          if (score > next[i]) {
            next[i] = score;
            previous[b][i] = j;
          }
        }
        next[i] += Math.log(LEAST_SUPPORT + blocks.get(b).support()[i]);
      }
      scores = next;
      before = logHz;
    }
    double[] periods = new double[blocks.size()];
    int at = BeatPoints.extreme(scores, 0, scores.length - 1, 1);
    for (int b = periods.length - 1; b >= 0; b--) {
      periods[b] = 1 / blocks.get(b).hz()[at];
      at = previous[b][at];
    }
    return periods;
  }
}
