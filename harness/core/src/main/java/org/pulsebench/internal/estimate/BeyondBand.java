package org.pulsebench.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.pulsebench.api.Band;
import org.pulsebench.api.Frames;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.beats.OutsideBand;
import org.pulsebench.internal.protocol.EvenTraces;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.signal.Samples;

/**
 * Where a recording shows a plain pulse outside the band, which a readout would fold into it.
 *
 * @param spans those stretches, on the even grid
 * @param bpm the pulse's rate there; NaN if there are none
 * @param share their part of all that was read
 */
record BeyondBand(List<Span> spans, double bpm, double share, double rateHz) {
  private static final double BLOCK_SECONDS = 12;
  private static final Band ANY_HEART = new Band(24, 300);

  /** A rate this near a multiple of the pulse, or an end of the band, is the pulse misread. */
  private static final double NEAR = 0.06;

  private static final double CLEAR_QUALITY = 0.5;

  static BeyondBand of(EvenTraces traces, RoughCandidate candidate, Band band) {
    Frames frames = traces.frames();
    RoughSource wide =
        candidate
            .source()
            .apply(
                new Band(
                    Math.min(band.lowBpm(), ANY_HEART.lowBpm()),
                    Math.max(band.highBpm(), ANY_HEART.highBpm())));
    List<Span> spans = new ArrayList<>();
    List<Double> rates = new ArrayList<>();
    int blocks = 0;
    for (Span stretch : Waveform.longEnough(traces)) {
      for (Span block : stretch.parts(BLOCK_SECONDS * frames.rateHz())) {
        OptionalDouble bpm =
            OutsideBand.bpm(wide.of(frames.slice(block.from(), block.count())), band);
        blocks++;
        if (bpm.isPresent()) {
          spans.add(block);
          rates.add(bpm.getAsDouble());
        }
      }
    }
    return new BeyondBand(
        spans,
        Samples.median(rates.stream().mapToDouble(Double::doubleValue).toArray()),
        (double) spans.size() / Math.max(1, blocks),
        frames.rateHz());
  }

  /** Whether an estimate found a clear rhythm of its own, as beside a sway or a flicker. */
  boolean isApartFrom(Estimate estimate, Band band) {
    Double found = estimate.hrBpm();
    if (found == null || estimate.quality() < CLEAR_QUALITY || share <= 0.5) {
      return false;
    }
    double ratio = Math.max(found, bpm) / Math.min(found, bpm);
    return Math.abs(ratio / Math.rint(ratio) - 1) > NEAR
        && found > band.lowBpm() * (1 + NEAR)
        && found < band.highBpm() / (1 + NEAR);
  }

  /** The traces with these stretches as gaps. */
  Traces leftOutOf(Traces traces) {
    boolean[] tracked = traces.tracked().clone();
    for (int i = 0; i < tracked.length; i++) {
      double sample = traces.timesSeconds()[i] * rateHz;
      tracked[i] &= spans.stream().noneMatch(span -> span.from() <= sample && sample < span.end());
    }
    return new Traces(
        traces.timesSeconds(), tracked, traces.regions(), traces.columns(), traces.notes());
  }

  String note(Band band) {
    boolean slow = bpm < band.lowBpm();
    return String.format(
        Locale.ROOT,
        "a pulse of %.0f bpm%s lies %s the band of %.0f to %.0f bpm; to read it, give %s %.0f",
        bpm,
        share == 1
            ? ""
            : String.format(
                Locale.ROOT, ", for %.0f s,", spans.stream().mapToInt(Span::count).sum() / rateHz),
        slow ? "below" : "above",
        band.lowBpm(),
        band.highBpm(),
        slow ? "--min-bpm" : "--max-bpm",
        slow ? 5 * Math.floor(0.17 * bpm) : 10 * Math.ceil(0.11 * bpm));
  }
}
