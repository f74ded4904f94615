package org.pulsebench.internal.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.protocol.WindowRules;
import org.pulsebench.internal.protocol.Windows;
import org.pulsebench.internal.scoring.Readout;
import org.pulsebench.internal.scoring.ReferenceRate;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.scoring.ScorerSettings;
import org.pulsebench.internal.signal.Samples;

/** Compares an oximeter's own rate with the rate of its waveform, window by window. */
record OximeterCheck(double[] distancesBpm) {
  private static final double WINDOW_SECONDS = 10;

  /** An oximeter averages over several seconds, so it trails a changing rate by up to this. */
  private static final double USUAL_BPM = 10;

  /** No delay explains this distance, even in one window. */
  private static final double FAULT_BPM = 25;

  static OximeterCheck of(Clip clip, Band band) {
    if (!clip.hasWaveform()) {
      return new OximeterCheck(new double[0]);
    }
    Scorer scorer = new Scorer(new ScorerSettings(Readout.BEATS, band, ReferenceRate.WAVEFORM));
    List<Window> windows =
        Windows.cut(clip, WindowRules.sliding(WINDOW_SECONDS, WINDOW_SECONDS / 2, true, band))
            .list();
    return new OximeterCheck(
        windows.stream().mapToDouble(window -> distanceBpm(clip, window, scorer)).toArray());
  }

  /** The median distance; null if no window has both rates. */
  @Nullable Double disagreementBpm() {
    return distancesBpm.length == 0 ? null : Samples.median(distancesBpm);
  }

  List<String> problems() {
    double median = Samples.median(distancesBpm);
    double worst = Arrays.stream(distancesBpm).max().orElse(0);
    if (median > USUAL_BPM || worst > FAULT_BPM) {
      return List.of(
          String.format(
              Locale.ROOT,
              "the oximeter's own rate is up to %.0f bpm away from its waveform's (median %.0f)",
              worst,
              median));
    }
    return List.of();
  }

  private static double distanceBpm(Clip clip, Window window, Scorer scorer) {
    Signal wave = clip.reference().slice(window.from(), window.count());
    return Math.abs(clip.oximeterBpm(window.from(), window.count()) - scorer.rhythm(wave).hrBpm());
  }
}
