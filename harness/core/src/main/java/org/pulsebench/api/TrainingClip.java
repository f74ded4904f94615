package org.pulsebench.api;

import org.jspecify.annotations.Nullable;

/**
 * An unbroken, usable stretch of a recording. Its reference has its length, and is not aligned.
 *
 * @param ratesBpm the heart rate at each frame if the reference has no waveform, and is then flat;
 *     otherwise null
 */
public record TrainingClip(
    String recording, String subject, Frames frames, Signal reference, @Nullable Signal ratesBpm) {
  public TrainingClip(String recording, String subject, Frames frames, Signal reference) {
    this(recording, subject, frames, reference, null);
  }

  /** A clip whose reference is a heart rate for each frame, NaN where it is unknown. */
  public static TrainingClip ofRates(
      String recording, String subject, Frames frames, Signal ratesBpm) {
    return new TrainingClip(
        recording, subject, frames, ratesBpm.with(new double[ratesBpm.length()]), ratesBpm);
  }
}
