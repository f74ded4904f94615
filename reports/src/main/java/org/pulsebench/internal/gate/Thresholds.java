package org.pulsebench.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.Threshold;
import org.pulsebench.results.WindowRow;

/** Holds a run's figures to a {@code max} and a {@code min}. A figure equal to its limit passes. */
final class Thresholds {
  private final StoredRun run;
  private final Check.Status unprofiled;

  // Large, and needed only for a group.
  private @Nullable List<WindowRow> windows;
  private @Nullable List<RecordingRow> recordings;

  /**
   * Checks one run.
   *
   * @param unprofiled the status of a latency limit that has no measurement
   */
  Thresholds(StoredRun run, Check.Status unprofiled) {
    this.run = run;
    this.unprofiled = unprofiled;
  }

  GateCheck check(Threshold threshold) {
    if (!run.results().methods().containsKey(threshold.method())) {
      return verdict(threshold, null, Check.Status.FAILED, "the run has no such method");
    }
    if (threshold.where() != null) {
      return onGroup(threshold, threshold.where());
    }
    Double value = run.value(threshold.method(), threshold.metric());
    if (value == null && StoredRun.isLatency(threshold.metric())) {
      return verdict(
          threshold, null, unprofiled, "not yet measured: run `pulsebench profile` on this run");
    }
    return judged(threshold, value, List.of());
  }

  private GateCheck onGroup(Threshold threshold, Map<String, List<String>> where) {
    WindowGroup group = new WindowGroup(where, windowsOf(threshold.method()));
    List<String> notes = new ArrayList<>(group.unknownNames());
    notes.add(0, group.isEmpty() ? "the group has no windows" : group.size());
    return group.isEmpty()
        ? verdict(threshold, null, Check.Status.FAILED, String.join("; ", notes))
        : judged(threshold, group.value(threshold.metric(), this::recordings), notes);
  }

  private GateCheck judged(Threshold threshold, @Nullable Double value, List<String> more) {
    List<String> notes = new ArrayList<>();
    if (value == null) {
      notes.add("the metric is missing or undefined");
    } else if (threshold.max() != null && !(value <= threshold.max())) {
      notes.add("over by " + FigureText.plain(value - threshold.max()));
    } else if (threshold.min() != null && !(value >= threshold.min())) {
      notes.add("under by " + FigureText.plain(threshold.min() - value));
    }
    Check.Status status = GateCheck.passedIf(notes.isEmpty());
    if (status == Check.Status.FAILED && StoredRun.isLatency(threshold.metric())) {
      StageBlame.slowest(run.timing(threshold.method())).ifPresent(notes::add);
    }
    notes.addAll(more);
    return verdict(threshold, value, status, String.join("; ", notes));
  }

  private List<WindowRow> windowsOf(String method) {
    if (windows == null) {
      windows = RunFiles.windows(run.folder());
    }
    return windows.stream().filter(row -> row.trial().method().equals(method)).toList();
  }

  private List<RecordingRow> recordings() {
    if (recordings == null) {
      recordings = RunFiles.details(run.folder()).recordings();
    }
    return recordings;
  }

  private static GateCheck verdict(
      Threshold threshold, @Nullable Double value, Check.Status status, String note) {
    List<String> limits = new ArrayList<>();
    if (threshold.min() != null) {
      limits.add("min " + FigureText.plain(threshold.min()));
    }
    if (threshold.max() != null) {
      limits.add("max " + FigureText.plain(threshold.max()));
    }
    return new GateCheck(
        GateCheck.CheckSource.THRESHOLD,
        threshold.method(),
        threshold.metric(),
        null,
        value,
        String.join(", ", limits)
            + (threshold.where() == null ? "" : " where " + WindowGroup.name(threshold.where())),
        status,
        note);
  }
}
