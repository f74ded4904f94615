package org.pulsebench.internal.audit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.protocol.Clip;

/**
 * What can be told about one recording before any method is scored on it. Null is unknown.
 *
 * @param fps the mean frame rate, from the frames' own times
 * @param gaps how many breaks in the frames, the tracking or the label are too long to bridge
 * @param trackingCoverage the share of frames in which skin was found
 * @param labelLagSeconds how far the label is behind the pulse in the video, if that is clear
 * @param oximeterDisagreementBpm the median distance of the oximeter's rate from its waveform's
 * @param clock the correction that the label's clock needs, if it drifts or lags too far
 * @param problems one sentence for each thing that a user should look at
 */
public record Audit(
    double seconds,
    @Nullable Double fps,
    double labelSeconds,
    int gaps,
    double trackingCoverage,
    @Nullable Double labelLagSeconds,
    @Nullable Double oximeterDisagreementBpm,
    @Nullable ClockError clock,
    List<String> problems) {
  /** Enough for the fastest pulse, and the same for every protocol. */
  static final double RATE_HZ = 30;

  public Audit {
    problems = List.copyOf(problems);
  }

  public static Audit of(Traces traces, Reference reference, Band band) {
    Clip clip = Clip.of(traces, reference, RATE_HZ);
    TimingCheck timing = new TimingCheck(traces, reference);
    GapCheck gaps = GapCheck.of(traces, reference, clip);
    BandCheck rate = BandCheck.of(clip, band);
    boolean corrected =
        reference.notes().stream()
            .anyMatch(
                note ->
                    note.contains(ClockError.OFFSET_COLUMN)
                        || note.contains(ClockError.DRIFT_COLUMN));
    LabelCheck.Verdict label =
        rate.mostly() ? LabelCheck.Verdict.NOTHING : LabelCheck.of(clip, band, corrected);
    OximeterCheck oximeter = OximeterCheck.of(clip, band);
    List<String> problems = new ArrayList<>(traces.notes());
    problems.addAll(reference.notes());
    if (!reference.synchronised() && reference.hasWaveform()) {
      problems.add(
          "the label is not synchronised with the video, so waveform metrics are undefined");
    }
    problems.addAll(timing.problems(band));
    problems.addAll(gaps.problems());
    problems.addAll(rate.problems());
    problems.addAll(label.problems());
    problems.addAll(oximeter.problems());
    return new Audit(
        timing.seconds(),
        timing.fps(),
        timing.labelSeconds(),
        gaps.count(),
        timing.coverage(),
        label.lagSeconds(),
        oximeter.disagreementBpm(),
        label.clock(),
        problems);
  }
}
