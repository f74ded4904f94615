package org.pulsebench.internal.summary;

import java.util.List;
import java.util.function.Predicate;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.Trial;
import org.pulsebench.results.WindowRow;

/** The rows of one method. */
record MethodRows(List<WindowRow> windows, List<RecordingRow> recordings) {
  static MethodRows of(Evidence evidence, String method) {
    return new MethodRows(evidence.windows(), evidence.recordingRows())
        .where(trial -> trial.method().equals(method));
  }

  MethodRows where(Predicate<Trial> wanted) {
    return new MethodRows(
        windows.stream().filter(row -> wanted.test(row.trial())).toList(),
        recordings.stream().filter(row -> wanted.test(row.trial())).toList());
  }

  Cohort cohort() {
    return new Cohort(windows, recordings);
  }
}
