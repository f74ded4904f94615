package org.pulsebench.internal.beats;

import java.util.List;
import java.util.OptionalDouble;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Samples;

/** Tells a pulse that lies outside the band, which a readout would fold into it. */
public final class OutsideBand {
  private static final Band ANY_HEART = new Band(24, 300);
  private static final int LEAST_BEATS = 4;

  /** The mean beat has this many times the power of each beat's departure from it. */
  private static final double LEAST_LIKENESS = 6;

  private OutsideBand() {}

  /**
   * The rate of a plain pulse that is over 3 % outside the band; empty if it is inside, or if there
   * is no telling. The signal must not have been filtered to the band.
   */
  public static OptionalDouble bpm(Signal signal, Band band) {
    Band wide =
        new Band(
            Math.min(band.lowBpm(), ANY_HEART.lowBpm()),
            Math.max(band.highBpm(), ANY_HEART.highBpm()));
    Pulse pulse = Pulse.of(signal, wide);
    if (pulse == null
        || pulse.beats().timesSeconds().length < LEAST_BEATS
        || !pulse.beats().readable(wide)) {
      return OptionalDouble.empty();
    }
    double bpm = pulse.beats().bpm();
    boolean outside =
        bpm < band.lowBpm() / SpectralRate.BAND_SLACK
            || bpm > band.highBpm() * SpectralRate.BAND_SLACK;
    return outside && explainsTheBand(pulse, signal, band)
        ? OptionalDouble.of(bpm)
        : OptionalDouble.empty();
  }

  /**
   * Whether what is left above the band's low end repeats with these beats. Deep breathing has a
   * rate too, but the pulse that rides on it does not keep to that.
   */
  private static boolean explainsTheBand(Pulse pulse, Signal signal, Band band) {
    Signal rest =
        BandPass.of(signal.with(Samples.standardised(signal.samples())))
            .between(band.lowHz(), BeatFinder.lowPassHz(ANY_HEART));
    Pulse same = new Pulse(rest, pulse.spectrum(), pulse.spectralBpm(), pulse.beats());
    return Quality.likeness(List.of(same)) > LEAST_LIKENESS;
  }
}
