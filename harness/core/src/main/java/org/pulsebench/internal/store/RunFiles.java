package org.pulsebench.internal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.summary.RunMeasurements;
import org.pulsebench.internal.summary.SubjectSums;
import org.pulsebench.results.Latency;
import org.pulsebench.results.Provenance;
import org.pulsebench.results.Results;
import org.pulsebench.results.WindowRow;

/**
 * The stored files of a run folder. Readers refuse a damaged or newer file with an {@link
 * InputException}.
 */
public final class RunFiles {
  private static final String WINDOWS = "windows.csv";
  private static final VersionedFile<Results> RESULTS =
      new VersionedFile<>("results.json", Results.class, Results.FORMAT);
  private static final VersionedFile<Provenance> PROVENANCE =
      new VersionedFile<>("provenance.json", Provenance.class, Provenance.FORMAT);
  private static final VersionedFile<SubjectSums> SUBJECTS =
      new VersionedFile<>("subjects.json", SubjectSums.class, SubjectSums.FORMAT);
  private static final VersionedFile<ReportDetails> DETAILS =
      new VersionedFile<>("details.json", ReportDetails.class, ReportDetails.FORMAT);
  private static final VersionedFile<Latency> LATENCY =
      new VersionedFile<>("latency.json", Latency.class, Latency.FORMAT);

  private RunFiles() {}

  /** Writes {@code results.json} last, so that a folder which has it has the rest. */
  public static void write(
      Path folder, RunMeasurements evidence, Results results, Provenance provenance) {
    ReportDetails details =
        new ReportDetails(
            ReportDetails.FORMAT,
            evidence.recordingRows(),
            evidence.trainings(),
            evidence.samples());
    AtomicFile.write(folder.resolve(WINDOWS), out -> WindowsWriter.write(out, evidence.windows()));
    AtomicFile.write(
        folder.resolve(SUBJECTS.name()), out -> Json.write(out, SubjectSums.of(evidence)));
    AtomicFile.write(folder.resolve(DETAILS.name()), out -> Json.write(out, details));
    AtomicFile.write(folder.resolve(PROVENANCE.name()), Json.pretty(provenance));
    AtomicFile.write(folder.resolve(RESULTS.name()), Json.pretty(results));
  }

  public static void write(Path folder, Latency latency) {
    AtomicFile.write(folder.resolve(LATENCY.name()), Json.pretty(latency));
  }

  public static Results results(Path folder) {
    return RESULTS.read(run(folder));
  }

  public static Provenance provenance(Path folder) {
    return PROVENANCE.read(run(folder));
  }

  public static SubjectSums subjects(Path folder) {
    return SUBJECTS.read(run(folder));
  }

  public static ReportDetails details(Path folder) {
    return DETAILS.read(run(folder));
  }

  public static List<WindowRow> windows(Path folder) {
    Path file = run(folder).resolve(WINDOWS);
    List<WindowRow> rows = new WindowsReader(file).read();
    // A file cut at the end of a line still parses.
    results(folder)
        .methods()
        .forEach(
            (name, method) -> {
              long found = rows.stream().filter(row -> row.trial().method().equals(name)).count();
              if (found < method.windows()) {
                throw new InputException(
                    file,
                    "damaged: it has "
                        + found
                        + " rows for "
                        + name
                        + ", which was scored on "
                        + method.windows()
                        + " windows");
              }
            });
    return rows;
  }

  /** Empty until the run has been profiled. */
  public static Optional<Latency> latency(Path folder) {
    return Files.exists(run(folder).resolve(LATENCY.name()))
        ? Optional.of(LATENCY.read(folder))
        : Optional.empty();
  }

  private static Path run(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder, Files.exists(folder) ? "is a file; give the run's folder" : "no such run folder");
    }
    if (Files.notExists(folder.resolve(RESULTS.name()))) {
      throw new InputException(folder, "is not a run folder: it has no " + RESULTS.name());
    }
    return folder;
  }
}
