package org.pulsebench.internal.plan;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.cache.RecordFiles;
import org.pulsebench.results.RecordingScore;
import org.pulsebench.results.Trial;
import org.pulsebench.results.WaveSample;
import org.pulsebench.results.WindowScore;

/**
 * A unit's scores. Recordings are known by their position in its test set, so that an entry serves
 * whatever the method and datasets are called.
 */
public record UnitScores(List<OfRecording> recordings, List<Sample> samples) {
  private static final String FILE = "scores.json";

  /** The scores of one recording. */
  public record OfRecording(int index, List<WindowScore> windows, RecordingScore whole) {}

  /** A window's waveforms, before they are given a trial. */
  public record Sample(
      int index,
      double startSeconds,
      double rateHz,
      float @Nullable [] rough,
      float[] estimate,
      float[] reference,
      double[] estimateBeats,
      double[] referenceBeats) {
    public WaveSample of(Trial trial) {
      return new WaveSample(
          trial, startSeconds, rateHz, rough, estimate, reference, estimateBeats, referenceBeats);
    }
  }

  public static UnitScores read(Path entry) {
    return RecordFiles.read(entry.resolve(FILE), UnitScores.class);
  }

  void write(Path entry) {
    RecordFiles.write(entry.resolve(FILE), this);
  }
}
