package org.pulsebench.internal.gate;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ReportTable;
import org.pulsebench.internal.markup.ReportTable.ReportColumn;
import org.pulsebench.internal.markup.TableCell;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.results.Results;
import org.pulsebench.results.Threshold;

/**
 * The checks that a pipeline passes or fails on.
 *
 * @param notes sentences on how to read the checks against a baseline
 */
public record Gate(List<GateCheck> checks, List<String> notes) {
  /** The spec's thresholds as a run applies them: latency limits wait until the run is profiled. */
  public static Gate afterRun(StoredRun run) {
    return of(
        run,
        run.results().gate(),
        run.latency() == null ? Check.Status.SKIPPED : Check.Status.FAILED);
  }

  /** The spec's thresholds and some more. A latency limit that was never measured fails. */
  public static Gate strict(StoredRun run, List<Threshold> more) {
    return of(
        run,
        Stream.concat(run.results().gate().stream(), more.stream()).toList(),
        Check.Status.FAILED);
  }

  public Gate and(Gate more) {
    return new Gate(
        Stream.concat(checks.stream(), more.checks.stream()).toList(),
        Stream.concat(notes.stream(), more.notes.stream()).toList());
  }

  public boolean passed() {
    return count(Check.Status.FAILED) == 0;
  }

  /** One sentence, such as "Gate failed: 1 of 4 checks failed." */
  public String outcome() {
    if (!passed()) {
      return "Gate failed: "
          + count(Check.Status.FAILED)
          + " of "
          + FigureText.count(checks.size(), "check")
          + " failed.";
    }
    if (checks.size() == 1) {
      return "Gate passed: the run is complete, and the spec sets no thresholds.";
    }
    long skipped = count(Check.Status.SKIPPED);
    return "Gate passed: "
        + FigureText.count(count(Check.Status.PASSED), "check")
        + " passed"
        + (skipped > 0 ? ", " + skipped + " not yet measured." : ".");
  }

  public ReportTable table() {
    return ReportTable.of(
            checks,
            List.<ReportColumn<GateCheck>>of(
                new ReportColumn<>("Method", check -> TableCell.text(check.method())),
                new ReportColumn<>("Check", check -> TableCell.text(check.metric())),
                new ReportColumn<>("Baseline", check -> figure(check.baseline())),
                new ReportColumn<>("Current", check -> figure(check.current())),
                new ReportColumn<>("Limit", check -> TableCell.text(check.limit())),
                new ReportColumn<>("Verdict", check -> verdict(check.status())),
                new ReportColumn<>("Note", check -> TableCell.text(check.note()))))
        .trimmed();
  }

  /** What the table has no room for, a line each. */
  public List<String> details() {
    return checks.stream()
        .flatMap(
            check ->
                check.details().stream()
                    .map(detail -> check.method() + " " + check.metric() + ", " + detail))
        .toList();
  }

  private static TableCell figure(@Nullable Double value) {
    return TableCell.number(value == null ? "" : FigureText.figure(value), value);
  }

  private static TableCell verdict(Check.Status status) {
    return switch (status) {
      case PASSED -> TableCell.text("pass").styled("good");
      case FAILED -> TableCell.text("FAIL").styled("bad");
      case SKIPPED -> TableCell.text("pending");
    };
  }

  private long count(Check.Status status) {
    return checks.stream().filter(check -> check.status() == status).count();
  }

  private static Gate of(StoredRun run, List<Threshold> thresholds, Check.Status unprofiled) {
    return new Gate(
        Stream.concat(
                Stream.of(completeness(run.results())),
                thresholds.stream().map(new Thresholds(run, unprofiled)::check))
            .toList(),
        List.of());
  }

  private static GateCheck completeness(Results results) {
    List<String> failures = results.failures();
    String first =
        failures.isEmpty()
            ? ""
            : ": "
                + failures.get(0)
                + (failures.size() > 1 ? " (and " + (failures.size() - 1) + " more)" : "");
    return new GateCheck(
        GateCheck.CheckSource.RUN,
        "",
        "run complete",
        null,
        null,
        "",
        GateCheck.passedIf(results.complete()),
        results.complete() ? "" : "incomplete" + first);
  }
}
