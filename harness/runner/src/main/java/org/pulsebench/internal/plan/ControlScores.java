package org.pulsebench.internal.plan;

import java.nio.file.Path;
import java.util.List;
import org.pulsebench.internal.cache.Records;

/** The controls' scores. Recordings are known by their position in {@link Experiment#needed}. */
public record ControlScores(
    List<Scores.OfRecording> constant,
    List<Scores.OfRecording> noise,
    List<Scores.OfRecording> otherSubject) {
  private static final String FILE = "controls.json";

  public static ControlScores read(Path entry) {
    return Records.read(entry.resolve(FILE), ControlScores.class);
  }

  void write(Path entry) {
    Records.write(entry.resolve(FILE), this);
  }
}
