package org.pulsebench.internal.protocol;

import java.util.Optional;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.OutsideBand;
import org.pulsebench.internal.beats.Quality;
import org.pulsebench.internal.signal.Samples;

/** Decides from the reference alone whether an unbroken window has a truth to be scored against. */
record ReferenceJudge(Clip clip, WindowRules rules) {
  /** Why the window is left out, if it is. */
  Optional<String> objection(Span cut) {
    Signal wave = clip.reference().slice(cut.from(), cut.count());
    if (clip.hasWaveform() && !Samples.varies(wave.samples())) {
      return Optional.of(Windows.NO_REFERENCE);
    }
    if (rules.needsOximeter() || !clip.hasWaveform()) {
      double bpm =
          rules.needsOximeter()
              ? clip.oximeterBpm(cut.from(), cut.count())
              : clip.beatsBpm(cut.from(), cut.count());
      if (Double.isNaN(bpm)) {
        return Optional.of(rules.needsOximeter() ? Windows.NO_OXIMETER : Windows.NO_REFERENCE);
      }
      if (WindowRules.excludes(rules.band(), bpm)) {
        return Optional.of(Windows.OUTSIDE_BAND);
      }
    }
    if (!clip.hasWaveform()) {
      return Optional.empty();
    }
    if (OutsideBand.bpm(wave, rules.band()).isPresent()) {
      return Optional.of(Windows.OUTSIDE_BAND);
    }
    return rules.leastQuality() > 0 && Quality.ofWindow(wave, rules.band()) < rules.leastQuality()
        ? Optional.of(Windows.POOR_REFERENCE)
        : Optional.empty();
  }
}
