package org.pulsebench.internal.audit;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Windows;
import org.pulsebench.internal.scoring.Readout;
import org.pulsebench.internal.scoring.ReferenceRate;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.scoring.ScorerSettings;
import org.pulsebench.internal.signal.Samples;

/** Compares an oximeter's own rate with the rate of its waveform. */
final class OximeterCheck {
  private static final double WINDOW_SECONDS = 10;

  /** An oximeter averages over several seconds, so small differences are usual. */
  private static final double USUAL_BPM = 5;

  private OximeterCheck() {}

  /** The median absolute difference over windows; null if no window has both. */
  static @Nullable Double disagreementBpm(Clip clip, Band band) {
    Scorer scorer = new Scorer(new ScorerSettings(Readout.BEATS, band, ReferenceRate.WAVEFORM));
    double[] differences =
        Windows.cut(clip, WINDOW_SECONDS, WINDOW_SECONDS / 2, 0, true).list().stream()
            .mapToDouble(
                window ->
                    Math.abs(
                        clip.oximeterBpm(window.from(), window.count())
                            - scorer
                                .rhythm(clip.reference().slice(window.from(), window.count()))
                                .hrBpm()))
            .toArray();
    return differences.length == 0 ? null : Samples.median(differences);
  }

  static List<String> problems(@Nullable Double disagreementBpm) {
    return disagreementBpm == null || disagreementBpm <= USUAL_BPM
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "the oximeter's own rate is %.0f bpm away from the rate of its waveform (median over windows)",
                disagreementBpm));
  }
}
