package org.pulsebench.internal.audit;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.protocol.Clip;

/**
 * The audit of a whole dataset.
 *
 * @param notes what bears on the dataset as a whole
 */
public record Inspection(int format, boolean synthetic, List<Row> recordings, List<String> notes) {
  private static final int FORMAT = 1;

  /** The protocol's default. */
  private static final double WINDOW_SECONDS = 10;

  /** A recording's {@link Audit}. The figures of one that cannot be read are null. */
  public record Row(
      String recording,
      String subject,
      boolean readable,
      @Nullable Double seconds,
      @Nullable Double fps,
      @Nullable Double labelSeconds,
      @Nullable Integer gaps,
      @Nullable Double trackingCoverage,
      @Nullable Double labelLagSeconds,
      @Nullable Double oximeterDisagreementBpm,
      @Nullable Double referenceOffsetS,
      @Nullable Double referenceDriftPercent,
      List<String> problems) {}

  private record Finding(
      Recording recording,
      @Nullable Audit audit,
      DuplicateCheck.@Nullable Entry entry,
      List<String> problems) {}

  /**
   * Reads every recording, several at a time. One that cannot be read does not stop the others.
   *
   * @param done runs when a recording is finished, on any thread
   */
  public static Inspection of(Dataset dataset, Band band, Runnable done) {
    List<Finding> findings =
        dataset.recordings().parallelStream()
            .map(
                recording -> {
                  Finding finding = examine(recording, band);
                  done.run();
                  return finding;
                })
            .toList();
    List<DuplicateCheck.Group> duplicates =
        DuplicateCheck.groups(
            findings.stream().map(Finding::entry).filter(Objects::nonNull).toList());
    return new Inspection(
        FORMAT,
        dataset.synthetic(),
        findings.stream().map(finding -> row(finding, duplicates)).toList(),
        dataset.notes());
  }

  private static Finding examine(Recording recording, Band band) {
    try {
      Traces traces = recording.readTraces();
      Reference reference = recording.readReference(traces);
      Audit audit = Audit.of(traces, reference, band);
      List<String> problems = new ArrayList<>(audit.problems());
      if (Clip.of(traces, reference, Audit.RATE_HZ).usableSpans().stream()
          .noneMatch(span -> span.count() >= WINDOW_SECONDS * Audit.RATE_HZ)) {
        problems.add("too short: it has no usable window of " + (int) WINDOW_SECONDS + " s");
      }
      return new Finding(
          recording, audit, DuplicateCheck.Entry.of(recording.id(), traces, reference), problems);
    } catch (InputException | UncheckedIOException e) {
      return new Finding(recording, null, null, List.of("unreadable: " + e.getMessage()));
    }
  }

  private static Row row(Finding finding, List<DuplicateCheck.Group> duplicates) {
    String id = finding.recording.id();
    String subject = finding.recording.subject();
    List<String> problems =
        Stream.concat(
                finding.problems.stream(),
                duplicates.stream()
                    .filter(group -> group.recordings().contains(id))
                    .map(DuplicateCheck.Group::warning))
            .toList();
    Audit audit = finding.audit;
    ClockError clock = audit == null ? null : audit.clock();
    return audit == null
        ? new Row(
            id, subject, false, null, null, null, null, null, null, null, null, null, problems)
        : new Row(
            id,
            subject,
            true,
            audit.seconds(),
            audit.fps(),
            audit.labelSeconds(),
            audit.gaps(),
            audit.trackingCoverage(),
            audit.labelLagSeconds(),
            audit.oximeterDisagreementBpm(),
            clock == null ? null : clock.offsetSeconds(),
            clock == null ? null : clock.driftPercent(),
            problems);
  }
}
