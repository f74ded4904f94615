package org.pulsebench.internal.scoring;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.internal.beats.BeatShapes;
import org.pulsebench.internal.beats.Beats;
import org.pulsebench.internal.beats.IntervalSpectrum;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.results.BeatShape;
import org.pulsebench.results.Variability;

/** What can only be read from the stitched windows of a recording. */
record WholeRecording(@Nullable Variability variability, @Nullable BeatShape shape) {
  static WholeRecording of(Clip clip, List<Window> windows, List<Reading> readings, Band band) {
    double rateHz = clip.frames().rateHz();
    Stitch stitch = new Stitch(clip.frames().length(), rateHz);
    for (int i = 0; i < windows.size(); i++) {
      Pulse pulse = readings.get(i).pulse();
      if (pulse != null) {
        stitch.add(windows.get(i).from(), pulse.wave().samples());
      }
    }
    List<Pulse> stretches = new ArrayList<>();
    List<Beats> beats = new ArrayList<>();
    for (Span span : stitch.spans()) {
      Pulse pulse = Pulse.of(stitch.wave(span), band);
      if (pulse != null) {
        stretches.add(pulse);
        beats.add(pulse.beats().later(span.from() / rateHz));
      }
    }
    return new WholeRecording(IntervalSpectrum.of(beats), BeatShapes.of(stretches));
  }
}
