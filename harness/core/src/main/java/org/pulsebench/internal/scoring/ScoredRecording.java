package org.pulsebench.internal.scoring;

import java.util.List;
import org.pulsebench.results.RecordingScore;
import org.pulsebench.results.WindowScore;

/**
 * One method's scores on one recording: a score for each window, in order, and one for the whole.
 */
public record ScoredRecording(List<WindowScore> windows, RecordingScore recording) {
  public ScoredRecording {
    windows = List.copyOf(windows);
  }
}
