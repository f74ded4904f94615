package org.pulsebench.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the contact sensor recorded: a waveform, a heart rate, the times of beats, or several of
 * these. Times count from the recording's first frame.
 *
 * @param pulse the waveform, rising with blood volume; of length 0 if the sensor gives none
 * @param oximeterBpm the sensor's own heart rate, NaN where it reported a fault
 * @param synchronised false when the waveform's start is not tied to the video's
 * @param notes oddities that a user should hear of, without the machine's paths
 * @param beatRunsSeconds the rising times of beats, which are used when there is no waveform. Each
 *     array is an unbroken run: start a new one wherever beats may have been missed
 */
public record Reference(
    Series pulse,
    @Nullable Series oximeterBpm,
    boolean synchronised,
    List<String> notes,
    List<double[]> beatRunsSeconds) {
  private static final Series NO_WAVEFORM = new Series(new double[0], new double[0]);

  public Reference {
    notes = List.copyOf(notes);
    beatRunsSeconds = beatRunsSeconds.stream().filter(run -> run.length > 0).toList();
  }

  public Reference(
      Series pulse, @Nullable Series oximeterBpm, boolean synchronised, List<String> notes) {
    this(pulse, oximeterBpm, synchronised, notes, List.of());
  }

  public static Reference of(Series pulse) {
    return new Reference(pulse, null, true, List.of());
  }

  /** A heart rate alone, as a watch or a monitor logs it. */
  public static Reference ofRates(Series bpm) {
    return new Reference(NO_WAVEFORM, bpm, true, List.of());
  }

  /** Beats alone, as a chest strap or an ECG gives them. */
  public static Reference ofBeats(List<double[]> runsSeconds) {
    return new Reference(NO_WAVEFORM, null, true, List.of(), runsSeconds);
  }

  public boolean hasWaveform() {
    return pulse.length() > 0;
  }

  /** The times that the reference covers: its waveform's, else its beats', else its rates'. */
  public double[] timesSeconds() {
    if (!hasWaveform() && !beatRunsSeconds.isEmpty()) {
      return beatRunsSeconds.stream().flatMapToDouble(Arrays::stream).toArray();
    }
    return hasWaveform() || oximeterBpm == null ? pulse.timesSeconds() : oximeterBpm.timesSeconds();
  }

  /** The same on another clock, which must keep the order of times. */
  public Reference retimed(DoubleUnaryOperator clock) {
    return new Reference(
        retimed(pulse, clock),
        oximeterBpm == null ? null : retimed(oximeterBpm, clock),
        synchronised,
        notes,
        beatRunsSeconds.stream().map(run -> Arrays.stream(run).map(clock).toArray()).toList());
  }

  /** The same with more notes after its own. */
  public Reference noting(List<String> more) {
    return new Reference(
        pulse,
        oximeterBpm,
        synchronised,
        Stream.concat(notes.stream(), more.stream()).toList(),
        beatRunsSeconds);
  }

  private static Series retimed(Series series, DoubleUnaryOperator clock) {
    return new Series(Arrays.stream(series.timesSeconds()).map(clock).toArray(), series.values());
  }
}
