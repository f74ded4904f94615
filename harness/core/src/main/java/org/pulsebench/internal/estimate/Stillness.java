package org.pulsebench.internal.estimate;

import org.pulsebench.api.Band;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.api.Contents;
import org.pulsebench.internal.protocol.EvenTraces;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Rgb;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.api.Signal;
/**
 * Recognises a photograph that was made into a video. A codec's key frames give it a faint flicker
 * that is perfectly regular, so the rhythm alone would pass for a pulse.
 */
final class Stillness {
  /** Living skin's green varies in the pulse band by several times this share of its level. */
  private static final double LEAST_VARIATION = 1e-4;

  private Stillness() {}

  static boolean isStill(EvenTraces traces, Band band) {
    Frames frames = traces.frames();
    if (frames.regions().isEmpty()) {
      return false;
    }
    Rgb skin = frames.region(Contents.FACE);
    return Waveform.longEnough(traces).stream()
        .map(span -> new Signal(skin.green(), frames.rateHz()).slice(span.from(), span.count()))
        .allMatch(green -> Samples.sd(BandPass.pulse(green, band).samples()) <= LEAST_VARIATION * Samples.mean(green.samples()));
  }
}
