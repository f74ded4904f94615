package org.pulsebench.internal.datasets;

import java.util.List;
import java.util.Locale;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.signal.Lag;

/** Decides which moment of a label's own clock the first frame was taken at. */
final class LabelOrigin {
  /** A smaller offset is within the lag that scoring searches, so it needs no remark. */
  private static final double NOTED_SECONDS = Lag.LIMIT_SECONDS;

  private LabelOrigin() {}

  /**
   * For a sensor whose clock may or may not start with the video. It does if the label then ends
   * nearer to the video's end; otherwise the two are taken to start together.
   */
  static Reference unknown(Reference label, Traces traces) {
    double start = start(label);
    // The first beat or reading comes at any moment, so its time says nothing of the origin.
    if (!label.hasWaveform() && overlap(label, 0, traces)) {
      return label;
    }
    double overrun = end(label) - end(traces);
    if (Math.abs(overrun) < Math.abs(overrun - start) && overlap(label, 0, traces)) {
      return label;
    }
    boolean doubtful = Math.abs(start) > NOTED_SECONDS && overlap(label, 0, traces);
    String note =
        String.format(
            Locale.ROOT,
            "the label's times start at %.1f s; its length fits best if that is the first frame",
            start);
    return shifted(label, start, true, doubtful ? List.of(note) : List.of());
  }

  /**
   * For a label that should share the source's clock, on which the first frame has a known time.
   */
  static Reference shared(Reference label, double firstFrameSeconds, Traces traces) {
    if (overlap(label, firstFrameSeconds, traces)) {
      return shifted(label, firstFrameSeconds, true, List.of());
    }
    String note =
        String.format(
            Locale.ROOT,
            "the reference's times start at %.1f s and the source's at %.1f s, and never overlap;"
                + " the two are taken to start together",
            start(label),
            firstFrameSeconds);
    // A label that counts from zero was counted from the first frame on purpose.
    return shifted(label, start(label), Math.abs(start(label)) < NOTED_SECONDS, List.of(note));
  }

  /** For a label that is known to start with the first frame. */
  static Reference firstSample(Reference label) {
    return shifted(label, start(label), true, List.of());
  }

  private static boolean overlap(Reference label, double origin, Traces traces) {
    return start(label) - origin <= end(traces) && end(label) >= origin;
  }

  private static double start(Reference label) {
    return label.timesSeconds()[0];
  }

  private static double end(Reference label) {
    double[] times = label.timesSeconds();
    return times[times.length - 1];
  }

  private static double end(Traces traces) {
    return traces.timesSeconds()[traces.length() - 1];
  }

  private static Reference shifted(
      Reference label, double origin, boolean synchronised, List<String> notes) {
    Reference moved = label.retimed(time -> time - origin).noting(notes);
    return new Reference(
        moved.pulse(), moved.oximeterBpm(), synchronised, moved.notes(), moved.beatRunsSeconds());
  }
}
