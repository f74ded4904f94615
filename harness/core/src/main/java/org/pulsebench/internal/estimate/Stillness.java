package org.pulsebench.internal.estimate;

import java.util.Arrays;
import org.pulsebench.api.Band;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.EvenTraces;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Samples;

/**
 * Recognises a photograph that was made into a video. A codec's key frames give it a faint flicker
 * that is perfectly regular, so the rhythm alone would pass for a pulse.
 */
final class Stillness {
  /** Living skin's green varies in the pulse band by several times this share of its level. */
  private static final double LEAST_VARIATION = 7e-5;

  /** A codec keeps red less exactly, so red alone must vary by more. */
  private static final double RED_VARIATION = 3e-4;

  private Stillness() {}

  /** The median, so that the few steps in which a codec settles do not count. */
  private static double usualSwing(Signal colour, Band band) {
    return Samples.median(
        Arrays.stream(BandPass.pulse(colour, band).samples()).map(Math::abs).toArray());
  }

  static boolean isStill(EvenTraces traces, Band band) {
    Frames frames = traces.frames();
    if (frames.regions().isEmpty()) {
      return false;
    }
    Rgb skin = frames.region(Contents.FACE);
    return Waveform.longEnough(traces).stream()
        .allMatch(span -> isStill(skin.map(span::of), frames.rateHz(), band));
  }

  /** Behind a fingertip green may be black, so swings are measured against the brightest colour. */
  private static boolean isStill(Rgb skin, double rateHz, Band band) {
    double green = Samples.mean(skin.green());
    double red = Samples.mean(skin.red());
    return usualSwing(new Signal(skin.green(), rateHz), band)
            <= LEAST_VARIATION * Math.max(green, red / 2)
        && usualSwing(new Signal(skin.red(), rateHz), band) <= RED_VARIATION * Math.max(green, red);
  }
}
