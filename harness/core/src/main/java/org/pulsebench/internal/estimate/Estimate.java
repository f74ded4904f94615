package org.pulsebench.internal.estimate;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.results.Variability;

/**
 * What one unlabelled recording shows. Null is undefined; with no pulse, so is every figure.
 *
 * @param quality 0 for no more than noise achieves, near 1 for a clean pulse
 * @param beatsS the systolic peaks, in seconds from the first frame
 * @param usedSeconds how much of the recording the figures rest on
 */
public record Estimate(
    int format,
    String method,
    @Nullable Double hrBpm,
    double quality,
    List<Double> beatsS,
    @Nullable Double avnnMs,
    @Nullable Double sdnnMs,
    @Nullable Double rmssdMs,
    @Nullable Variability variability,
    double seconds,
    double usedSeconds,
    List<String> notes) {
  static final int FORMAT = 1;

  public Estimate {
    beatsS = List.copyOf(beatsS);
    notes = List.copyOf(notes);
  }

  static Estimate noPulse(String method, double seconds, double usedSeconds, List<String> notes) {
    return new Estimate(
        FORMAT, method, null, 0, List.of(), null, null, null, null, seconds, usedSeconds, notes);
  }

  Estimate noting(String note) {
    return new Estimate(
        format,
        method,
        hrBpm,
        quality,
        beatsS,
        avnnMs,
        sdnnMs,
        rmssdMs,
        variability,
        seconds,
        usedSeconds,
        Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
