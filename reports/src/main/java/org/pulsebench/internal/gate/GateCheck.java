package org.pulsebench.internal.gate;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.markup.FigureText;

/**
 * One verdict of the gate.
 *
 * @param method empty for a check of the run as a whole
 * @param metric a metric id, or what else was checked
 * @param details what is too long for the note, such as the subjects that moved most
 * @param limit such as "max 5" or "max 5 where skin=dark"; empty if the check has no number
 */
public record GateCheck(
    CheckSource kind,
    String method,
    String metric,
    @Nullable Double baseline,
    @Nullable Double current,
    String limit,
    Check.Status status,
    String note,
    List<String> details) {

  GateCheck(
      CheckSource kind,
      String method,
      String metric,
      @Nullable Double baseline,
      @Nullable Double current,
      String limit,
      Check.Status status,
      String note) {
    this(kind, method, metric, baseline, current, limit, status, note, List.of());
  }

  /** Where a check comes from. */
  public enum CheckSource {
    RUN,
    THRESHOLD,
    BASELINE
  }

  static Check.Status passedIf(boolean condition) {
    return condition ? Check.Status.PASSED : Check.Status.FAILED;
  }

  /** A name that stays the same from build to build, so that a CI server can keep its history. */
  public String name() {
    return (method + " " + metric).strip()
        + switch (kind) {
          case RUN -> "";
          case THRESHOLD -> " " + limit;
          case BASELINE -> " against the baseline";
        };
  }

  public String detail() {
    return Stream.of(
            baseline == null ? "" : "baseline " + FigureText.plain(baseline),
            current == null ? "" : "current " + FigureText.plain(current),
            limit,
            note,
            String.join("; ", details))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }
}
