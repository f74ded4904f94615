package org.pulsebench.internal.datasets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.tables.Table;

/**
 * One row of a {@code dataset.csv}. A rate of 0 is one that was not given.
 *
 * @param referenceColumn the waveform's column, or empty to find it by its name
 */
record TableEntry(
    Path index,
    int line,
    String id,
    String subject,
    String source,
    double sourceHz,
    String reference,
    double referenceHz,
    String referenceColumn,
    ClockCorrection correction,
    Map<String, String> tags,
    TableAdapter.Settings settings) {

  FileRecording recording() {
    return new FileRecording(
        id,
        subject,
        index.toAbsolutePath().resolveSibling("."),
        atSeconds -> tags,
        this::traceSource,
        locate(reference).stream().toList(),
        settings.inverted() + " " + referenceHz + " " + correction + " " + referenceColumn,
        this::readReference);
  }

  private TraceSource traceSource() {
    Path path = require("source", source);
    if (!isOneFile()) {
      return TraceSource.of(path, sourceHz, settings.region());
    }
    List<String> hidden =
        Stream.of(PulseFile.PPG, PulseFile.RATE, List.of(referenceColumn))
            .flatMap(List::stream)
            .toList();
    return new TraceFile(path, sourceHz > 0 ? sourceHz : referenceHz, hidden);
  }

  private Reference readReference(Traces traces) {
    Table table = PulseFile.table(require("reference", reference));
    Reference label = isOneFile() ? besideTraces(table, traces) : inOwnFile(table, traces);
    return correction.apply(PulseFile.invertedIf(settings.inverted(), label));
  }

  private Reference besideTraces(Table table, Traces traces) {
    List<String> names = referenceColumn.isEmpty() ? PulseFile.PPG : List.of(referenceColumn);
    OptionalInt pulse = table.find(names);
    OptionalInt rate = table.find(PulseFile.RATE);
    if (pulse.isEmpty() && rate.isPresent() && referenceColumn.isEmpty()) {
      TableClock clock = new TableClock(traces.timesSeconds(), true, List.of());
      return PulseFile.readings(table, rate.getAsInt(), clock).reference();
    }
    int column = pulse.orElseThrow(() -> table.lacks("'" + names.get(0) + "'"));
    return PulseFile.read(table, column, traces.timesSeconds());
  }

  private Reference inOwnFile(Table table, Traces traces) {
    PulseFile.Label label =
        referenceColumn.isEmpty()
            ? PulseFile.label(table, PulseFile.WAVEFORM, referenceHz, true)
            : PulseFile.label(table, chosenColumn(table), referenceHz, true);
    return label.ownClock()
        ? LabelOrigin.shared(label.reference(), traceSource().originSeconds(), traces)
        : label.reference();
  }

  /** Columns without a header go by their numbers, from 1. */
  private int chosenColumn(Table table) {
    if (table.hasHeader()) {
      return table
          .find(List.of(referenceColumn))
          .orElseThrow(() -> table.lacks("'" + referenceColumn + "'"));
    }
    return TableClock.signals(table).stream()
        .filter(column -> referenceColumn.equals(String.valueOf(column + 1)))
        .findFirst()
        .orElseThrow(() -> table.lacks("'" + referenceColumn + "' that holds a signal"));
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
