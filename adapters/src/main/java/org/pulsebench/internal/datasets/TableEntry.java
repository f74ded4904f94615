package org.pulsebench.internal.datasets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.tables.Table;

/** One row of a {@code dataset.csv}. A rate of 0 is one that was not given. */
record TableEntry(
    Path index,
    int line,
    String id,
    String subject,
    String source,
    double sourceHz,
    String reference,
    double referenceHz,
    Map<String, String> tags,
    RegionSettings region) {

  FileRecording recording() {
    return new FileRecording(
        id,
        subject,
        index.toAbsolutePath().resolveSibling("."),
        atSeconds -> tags,
        this::traceSource,
        locate(reference).stream().toList(),
        this::readReference);
  }

  private TraceSource traceSource() {
    Path path = require("source", source);
    return isOneFile()
        ? new TraceFile(path, sourceHz > 0 ? sourceHz : referenceHz, true)
        : TraceSource.of(path, sourceHz, region);
  }

  private Reference readReference(Traces traces) {
    Table table = PulseFile.table(require("reference", reference));
    if (isOneFile()) {
      int column = table.find(PulseFile.PPG).orElseThrow(() -> table.lacks("'ppg'"));
      return PulseFile.read(table, column, traces.timesSeconds());
    }
    int column = PulseFile.waveformColumn(table, PulseFile.WAVEFORM);
    TableClock clock = TableClock.of(table, referenceHz);
    Reference label = PulseFile.read(table, column, clock.seconds());
    return clock.own() ? LabelOrigin.shared(label, traceSource().originSeconds(), traces) : label;
  }

  /** Asks the file system, because links and letter case give one file many names. */
  private boolean isOneFile() {
    Optional<Path> traces = locate(source).filter(Files::isRegularFile);
    Optional<Path> labels = locate(reference);
    try {
      return traces.isPresent()
          && labels.isPresent()
          && Files.isSameFile(traces.get(), labels.get());
    } catch (IOException e) {
      throw IoFailure.of("read", traces.get(), e);
    }
  }

  private Path require(String column, String written) {
    String problem =
        written.isEmpty() ? "is empty" : "names '" + written + "', which does not exist";
    return locate(written)
        .orElseThrow(() -> new InputException(index, line, "column '" + column + "' " + problem));
  }

  /** Windows separates folders with backslashes, and macOS stores accents decomposed. */
  private Optional<Path> locate(String written) {
    try {
      return Stream.of(written, written.replace('\\', '/'))
          .flatMap(name -> Stream.of(name, Normalizer.normalize(name, Normalizer.Form.NFD)))
          .filter(name -> !name.isEmpty())
          .map(index::resolveSibling)
          .filter(Files::exists)
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
