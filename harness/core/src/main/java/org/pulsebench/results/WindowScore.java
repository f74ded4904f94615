package org.pulsebench.results;

import org.jspecify.annotations.Nullable;

/**
 * One method's score on one window.
 *
 * @param startSeconds counted from the recording's first frame
 * @param ibiErrorMs the mean absolute difference between the two padded interval sequences
 * @param referenceRates the true rate under every readout; null in a run that did not store it
 * @param estimateRates the estimate's rate under every readout; null in the same runs
 */
public record WindowScore(
    double startSeconds,
    Rhythm reference,
    Rhythm estimate,
    Fallback fallback,
    @Nullable Double ibiErrorMs,
    WaveMatch wave,
    @Nullable Double snrDb,
    @Nullable ReadoutRates referenceRates,
    @Nullable ReadoutRates estimateRates) {
  /** A score under the protocol's readout alone. */
  public WindowScore(
      double startSeconds,
      Rhythm reference,
      Rhythm estimate,
      Fallback fallback,
      @Nullable Double ibiErrorMs,
      WaveMatch wave,
      @Nullable Double snrDb) {
    this(startSeconds, reference, estimate, fallback, ibiErrorMs, wave, snrDb, null, null);
  }
}
