package org.pulsebench.internal.audit;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.pulsebench.api.Band;
import org.pulsebench.internal.beats.OutsideBand;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.protocol.WindowRules;
import org.pulsebench.internal.signal.Samples;

/**
 * Finds where a label's rate lies outside the band.
 *
 * @param outsideBpm the rate of each block of the label that does
 */
record BandCheck(Band band, double[] outsideBpm, int blocks) {
  private static final double BLOCK_SECONDS = 10;
  private static final double LEAST_SECONDS = 4;

  static BandCheck of(Clip clip, Band band) {
    double rateHz = clip.frames().rateHz();
    List<Span> blocks =
        clip.usableSpans().stream()
            .filter(span -> span.count() >= LEAST_SECONDS * rateHz)
            .flatMap(span -> span.parts(BLOCK_SECONDS * rateHz).stream())
            .toList();
    return new BandCheck(
        band,
        blocks.stream().flatMapToDouble(block -> outside(clip, block, band).stream()).toArray(),
        blocks.size());
  }

  /** Whether most of the label is outside, so that no other check can read it. */
  boolean mostly() {
    return 2 * outsideBpm.length > blocks;
  }

  List<String> problems() {
    if (outsideBpm.length == 0) {
      return List.of();
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "the label's rate is %.0f bpm for %.0f %% of its length, outside"
                + " protocol.heart_rate.band_bpm (%.0f to %.0f); those windows are left out until"
                + " the band is widened",
            Samples.median(outsideBpm),
            100.0 * outsideBpm.length / blocks,
            band.lowBpm(),
            band.highBpm()));
  }

  private static OptionalDouble outside(Clip clip, Span block, Band band) {
    if (clip.hasWaveform()) {
      return OutsideBand.bpm(clip.reference().slice(block.from(), block.count()), band);
    }
    double bpm = clip.oximeterBpm(block.from(), block.count());
    return WindowRules.excludes(band, bpm) ? OptionalDouble.of(bpm) : OptionalDouble.empty();
  }
}
