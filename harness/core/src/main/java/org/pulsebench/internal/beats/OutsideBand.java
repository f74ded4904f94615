package org.pulsebench.internal.beats;

import java.util.List;
import java.util.OptionalDouble;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;

/** Tells a pulse that lies outside the band, which a readout would fold into it. */
public final class OutsideBand {
  private static final Band ANY_HEART = new Band(24, 300);

  private OutsideBand() {}

  /** The rate of a plain pulse outside the band; empty if it is inside, or there is no telling. */
  public static OptionalDouble bpm(Signal signal, Band band) {
    Pulse pulse = Pulse.of(signal, ANY_HEART);
    if (pulse == null || !pulse.beats().readable(ANY_HEART) || Quality.of(List.of(pulse)) < 0.9) {
      return OptionalDouble.empty();
    }
    double bpm = pulse.beats().bpm();
    return bpm < band.lowBpm() / 1.03 || bpm > band.highBpm() * 1.03
        ? OptionalDouble.of(bpm)
        : OptionalDouble.empty();
  }
}
