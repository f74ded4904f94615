package org.pulsebench.internal.protocol;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.signal.Resampler;

/** A recording's traces and reference, each resampled once from its own clock to one grid. */
public final class Clip {
  /** A longer break in the reference could hide a beat. */
  public static final double REFERENCE_GAP_SECONDS = 0.4;

  /** A sensor that repeats one value for this long is off the skin. */
  private static final double STUCK_SECONDS = 2;

  /** An oximeter's reading stands until the next, but no longer than this. */
  private static final double READING_SECONDS = 2.5;

  private final EvenTraces traces;
  private final Signal reference;
  private final double[] oximeterBpm;
  private final boolean synchronised;

  private Clip(EvenTraces traces, Reference reference) {
    double rateHz = traces.frames().rateHz();
    int length = traces.frames().length();
    this.traces = traces;
    this.reference =
        Resampler.onGrid(
            withoutStuckRuns(reference.pulse()), rateHz, length, REFERENCE_GAP_SECONDS);
    this.oximeterBpm = held(reference.oximeterBpm(), rateHz, length);
    this.synchronised = reference.synchronised();
  }

  public static Clip of(Traces traces, Reference reference, double rateHz) {
    return new Clip(EvenTraces.of(traces, rateHz), reference);
  }

  /** The traces; NaN where tracking does not hold, and where a ready-made column had no value. */
  public Frames frames() {
    return traces.frames();
  }

  /** The contact waveform, of the frames' length; NaN where it is missing or stuck. */
  public Signal reference() {
    return reference;
  }

  /** Whether the reference's start is tied to the video's, so that beats can be paired. */
  public boolean synchronised() {
    return synchronised;
  }

  /** The stretches in which tracking and the reference both hold. */
  public List<Span> usableSpans() {
    return Span.where(reference.length(), i -> tracked(i) && !Double.isNaN(reference.samples()[i]));
  }

  /** The oximeter's mean rate over some samples; NaN if it has a reading for under half of them. */
  public double oximeterBpm(int from, int count) {
    var readings =
        Arrays.stream(oximeterBpm, from, from + count).filter(bpm -> bpm > 0).summaryStatistics();
    return 2 * readings.getCount() >= count ? readings.getAverage() : Double.NaN;
  }

  boolean tracked(int sample) {
    return traces.tracked()[sample];
  }

  /** The waveform with NaN wherever the sensor is stuck. */
  public static Series withoutStuckRuns(Series pulse) {
    double[] times = pulse.timesSeconds();
    double[] values = pulse.values().clone();
    for (Span run : Span.where(values.length - 1, i -> values[i] == values[i + 1])) {
      if (times[run.end()] - times[run.from()] >= STUCK_SECONDS) {
        Arrays.fill(values, run.from(), run.end() + 1, Double.NaN);
      }
    }
    return new Series(times, values);
  }

  private static double[] held(@Nullable Series readings, double rateHz, int length) {
    double[] held = new double[length];
    Arrays.fill(held, Double.NaN);
    for (int i = 0, next = 0; readings != null && i < length; i++) {
      while (next < readings.length() && readings.timesSeconds()[next] <= i / rateHz) {
        next++;
      }
      if (next > 0 && i / rateHz - readings.timesSeconds()[next - 1] <= READING_SECONDS) {
        held[i] = readings.values()[next - 1];
      }
    }
    return held;
  }
}
