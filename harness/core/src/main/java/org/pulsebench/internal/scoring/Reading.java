package org.pulsebench.internal.scoring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.Rhythm;

/**
 * One waveform with the rate that was read from it.
 *
 * @param pulse null if the waveform is flat or not finite
 */
record Reading(@Nullable Pulse pulse, Rhythm rhythm, Fallback fallback) {
  /** What an empty output is charged as. */
  static final double CONSTANT_BPM = 75;

  static Reading of(Signal signal, ScorerSettings settings) {
    Pulse pulse = Pulse.of(signal, settings.band());
    if (pulse == null) {
      return new Reading(null, new Rhythm(CONSTANT_BPM, null, null, null), Fallback.CONSTANT);
    }
    boolean byBeats = settings.readout() == Readout.BEATS;
    if (!pulse.beats().readable(settings.band())) {
      return new Reading(
          pulse,
          new Rhythm(pulse.spectralBpm(), null, null, null),
          byBeats ? Fallback.SPECTRUM : Fallback.NONE);
    }
    Rhythm rhythm = Intervals.rhythm(List.of(pulse.beats()));
    return new Reading(pulse, rhythm, Fallback.NONE)
        .withBpm(byBeats ? rhythm.hrBpm() : pulse.spectralBpm());
  }

  Reading withBpm(double bpm) {
    return new Reading(
        pulse, new Rhythm(bpm, rhythm.avnnMs(), rhythm.sdnnMs(), rhythm.rmssdMs()), fallback);
  }

  boolean hasIntervals() {
    return rhythm.avnnMs() != null;
  }
}
