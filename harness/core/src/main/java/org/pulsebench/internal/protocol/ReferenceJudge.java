package org.pulsebench.internal.protocol;

import java.util.List;
import java.util.Optional;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.beats.Quality;
import org.pulsebench.internal.signal.Samples;

/** Decides from the reference alone whether an unbroken window has a truth to be scored against. */
record ReferenceJudge(Clip clip, WindowRules rules) {
  /** A given rate this near the band is still read, since the band's ends are rates too. */
  private static final double BAND_SLACK = 1.05;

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
      if (bpm < rules.band().lowBpm() / BAND_SLACK || bpm > rules.band().highBpm() * BAND_SLACK) {
        return Optional.of(Windows.OUTSIDE_BAND);
      }
    }
    return clip.hasWaveform() && rules.leastQuality() > 0 && quality(wave) < rules.leastQuality()
        ? Optional.of(Windows.POOR_REFERENCE)
        : Optional.empty();
  }

  private double quality(Signal wave) {
    Pulse pulse = Pulse.of(wave, rules.band());
    return pulse == null ? 0 : Quality.of(List.of(pulse));
  }
}
