package org.pulsebench.internal.scoring;

import java.util.List;
import org.pulsebench.internal.beats.Beats;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.results.ReadoutRates;
import org.pulsebench.results.Rhythm;

/**
 * A clip's reference as the scorer read it. Reading it is half the work of a score, so one serves
 * every estimate of those windows. It never changes, and threads may share it.
 */
public final class ReferenceReadings {
  final Clip clip;
  final List<Window> windows;
  final List<Reading> readings;
  final WholeRecording whole;

  ReferenceReadings(Clip clip, List<Window> windows, ScorerSettings settings) {
    this.clip = clip;
    this.windows = List.copyOf(windows);
    readings = windows.stream().map(window -> read(clip, window, settings)).toList();
    whole =
        clip.hasBeats()
            ? WholeRecording.ofBeats(clip, windows)
            : WholeRecording.of(clip, windows, readings, settings.band());
  }

  /** Each window's true figures. */
  public List<Rhythm> rhythms() {
    return readings.stream().map(Reading::rhythm).toList();
  }

  /** Each window's true rate under every readout. */
  public List<ReadoutRates> rates() {
    return readings.stream().map(Reading::rates).toList();
  }

  private static Reading read(Clip clip, Window window, ScorerSettings settings) {
    Reading reading =
        clip.hasBeats()
            ? Reading.of(new Beats(clip.beatsSeconds(window.from(), window.count())))
            : Reading.of(clip.reference().slice(window.from(), window.count()), settings);
    return settings.needsOximeter()
        ? reading.withBpm(clip.oximeterBpm(window.from(), window.count()))
        : reading;
  }
}
