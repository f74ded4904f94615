package org.pulsebench.internal.scoring;

import java.util.ArrayList;
import java.util.BitSet;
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

  /** A reference that is beats alone, over the stretches that the windows cover. */
  static WholeRecording ofBeats(Clip clip, List<Window> windows) {
    BitSet covered = covered(windows);
    List<Beats> beats =
        Span.where(covered.length(), covered::get).stream()
            .map(
                span ->
                    new Beats(clip.beatsSeconds(span.from(), span.count()))
                        .later(span.from() / clip.frames().rateHz()))
            .toList();
    return new WholeRecording(IntervalSpectrum.of(beats), null);
  }

  /** The samples that lie in some window. */
  static BitSet covered(List<Window> windows) {
    BitSet covered = new BitSet();
    windows.forEach(window -> covered.set(window.from(), window.from() + window.count()));
    return covered;
  }
}
