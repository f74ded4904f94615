package org.pulsebench.internal.protocol;

import java.util.Arrays;
import java.util.List;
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

  private final EvenTraces traces;
  private final SensorSignal sensor;
  private final Signal reference;
  private final BeatRuns beats;
  private final double[] oximeterBpm;
  private final boolean[] referenced;
  private final boolean hasWaveform;
  private final boolean hasBeats;
  private final boolean hasOwnRates;
  private final boolean synchronised;

  private Clip(EvenTraces traces, Reference reference) {
    double rateHz = traces.frames().rateHz();
    int length = traces.frames().length();
    Series rates = reference.oximeterBpm();
    this.traces = traces;
    this.hasWaveform = reference.hasWaveform();
    this.hasBeats = !hasWaveform && !reference.beatRunsSeconds().isEmpty();
    this.hasOwnRates = rates != null;
    this.synchronised = reference.synchronised();
    this.sensor = SensorSignal.of(reference.pulse());
    this.reference = Resampler.onGrid(sensor.series(), rateHz, length, REFERENCE_GAP_SECONDS);
    this.beats = BeatRuns.of(hasBeats ? reference.beatRunsSeconds() : List.of());
    if (rates == null) {
      this.oximeterBpm = new double[length];
    } else if (hasWaveform) {
      this.oximeterBpm = RateReadings.held(rates, rateHz, length);
    } else {
      this.oximeterBpm = RateReadings.bridged(rates, rateHz, length);
    }
    this.referenced = beats.cover(rateHz, length);
    for (int i = 0; i < length && !hasBeats; i++) {
      referenced[i] = hasWaveform ? !Double.isNaN(this.reference.samples()[i]) : oximeterBpm[i] > 0;
    }
  }

  public static Clip of(Traces traces, Reference reference, double rateHz) {
    return new Clip(EvenTraces.of(traces, rateHz), reference);
  }

  /** The traces; NaN where tracking does not hold, and where a ready-made column had no value. */
  public Frames frames() {
    return traces.frames();
  }

  /**
   * The contact waveform, of the frames' length; NaN where it holds no signal, and throughout if
   * the reference {@link #hasWaveform has none}.
   */
  public Signal reference() {
    return reference;
  }

  /** The contact waveform on its own clock, as it was before it went onto the grid. */
  public SensorSignal sensor() {
    return sensor;
  }

  public boolean hasWaveform() {
    return hasWaveform;
  }

  /** Whether the reference gives the times of beats in place of a waveform. */
  public boolean hasBeats() {
    return hasBeats;
  }

  /** The given beats within some samples, in seconds from the first. No window holds a break. */
  public double[] beatsSeconds(int from, int count) {
    return beats.between(from / reference.rateHz(), (from + count) / reference.rateHz());
  }

  /** Whether the reference's start is tied to the video's, so that beats can be paired. */
  public boolean synchronised() {
    return synchronised;
  }

  /** The stretches in which tracking and the reference both hold. */
  public List<Span> usableSpans() {
    return Span.where(referenced.length, i -> tracked(i) && referenced[i]);
  }

  /**
   * The sensor's own mean rate over some samples; NaN if it has a reading for under half of them.
   * For a sensor that gives beats alone, it is 60 over their mean interval.
   */
  public double oximeterBpm(int from, int count) {
    if (hasBeats && !hasOwnRates) {
      return beatsBpm(from, count);
    }
    var readings =
        Arrays.stream(oximeterBpm, from, from + count).filter(bpm -> bpm > 0).summaryStatistics();
    return 2 * readings.getCount() >= count ? readings.getAverage() : Double.NaN;
  }

  /** The rate of the given beats; NaN for fewer than two. */
  double beatsBpm(int from, int count) {
    double[] times = beatsSeconds(from, count);
    int last = times.length - 1;
    return last < 1 ? Double.NaN : 60 * last / (times[last] - times[0]);
  }

  boolean hasOwnRates() {
    return hasOwnRates;
  }

  boolean tracked(int sample) {
    return traces.tracked()[sample];
  }
}
