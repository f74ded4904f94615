package org.pulsebench.internal.store;

import java.util.List;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.TrainingRow;
import org.pulsebench.results.WaveSample;

/** What only the report needs: {@code details.json}. */
public record ReportDetails(
    int format,
    List<RecordingRow> recordings,
    List<TrainingRow> trainings,
    List<WaveSample> samples) {
  static final int FORMAT = 1;
}
