package org.pulsebench.internal.plan;

import java.nio.file.Path;
import java.util.List;
import org.pulsebench.internal.cache.RecordFiles;

/** The controls' scores. Recordings are known by their position in {@link Experiment#needed}. */
public record ControlScores(
    List<UnitScores.OfRecording> constant,
    List<UnitScores.OfRecording> noise,
    List<UnitScores.OfRecording> otherSubject) {
  private static final String FILE = "controls.json";

  public static ControlScores read(Path entry) {
    return RecordFiles.read(entry.resolve(FILE), ControlScores.class);
  }

  void write(Path entry) {
    RecordFiles.write(entry.resolve(FILE), this);
  }
}
