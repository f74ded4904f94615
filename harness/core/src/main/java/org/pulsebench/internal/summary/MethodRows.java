package org.pulsebench.internal.summary;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.Trial;
import org.pulsebench.results.WindowRow;

/** The rows of one method. */
record MethodRows(
    List<WindowRow> windows, List<RecordingRow> recordings, Map<String, String> samePeople) {
  static MethodRows of(RunMeasurements evidence, String method) {
    return new MethodRows(evidence.windows(), evidence.recordingRows(), evidence.samePeople())
        .where(trial -> trial.method().equals(method));
  }

  MethodRows where(Predicate<Trial> wanted) {
    return new MethodRows(
        windows.stream().filter(row -> wanted.test(row.trial())).toList(),
        recordings.stream().filter(row -> wanted.test(row.trial())).toList(),
        samePeople);
  }

  SubjectGroup cohort() {
    return new SubjectGroup(this);
  }

  /** Some of its windows, without the recordings' own figures. */
  MethodRows only(List<WindowRow> members) {
    return new MethodRows(members, List.of(), samePeople);
  }
}
