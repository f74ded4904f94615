package org.pulsebench.internal.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.TextFile;

/** Any data, listed in a {@code dataset.csv}. */
public final class TableAdapter implements DatasetAdapter<TableAdapter.Settings> {
  private static final String INDEX = "dataset.csv";
  private static final List<String> REQUIRED =
      List.of("recording", "subject", "source", "reference");
  private static final String REFERENCE_COLUMN = "reference_column";
  private static final List<String> OPTIONAL =
      List.of(
          "source_hz",
          "reference_hz",
          REFERENCE_COLUMN,
          ClockCorrection.OFFSET,
          ClockCorrection.DRIFT);
  private static final int MAX_RATE_HZ = 20_000;
  private static final int MAX_OFFSET_SECONDS = 86_400;
  private static final int MAX_DRIFT_PERCENT = 10;

  /** The spec's settings for this layout. */
  public record Settings(
      @Setting("Where the skin is in videos and frames.") RegionSettings region,
      @Setting("Whether the reference's values fall when blood volume rises, as raw counts do.")
          boolean inverted) {
    public Settings(RegionSettings region) {
      this(region, false);
    }
  }

  @Override
  public String name() {
    return "table";
  }

  @Override
  public String description() {
    return "Your own videos, frame folders or trace tables, listed in a dataset.csv";
  }

  @Override
  public Settings defaults() {
    return new Settings(RegionSettings.FACE);
  }

  @Override
  public String layout() {
    return "a dataset.csv with the columns recording, subject, source and reference";
  }

  @Override
  public Dataset open(Path folder, Settings settings) {
    Table index = Table.ofText(index(folder), REQUIRED::contains);
    for (String name : REQUIRED) {
      if (index.find(List.of(name)).isEmpty()) {
        throw index.lacks("'" + name + "'");
      }
    }
    Map<String, Integer> lines = new HashMap<>();
    List<FileRecording> recordings = new ArrayList<>();
    for (int row = 0; row < index.rows(); row++) {
      FileRecording recording = entry(index, row, settings).recording();
      Integer earlier = lines.put(recording.id(), index.line(row));
      if (earlier != null) {
        throw new InputException(
            index.file(),
            index.line(row),
            "recording '" + recording.id() + "' is already on line " + earlier);
      }
      recordings.add(recording);
    }
    List<String> notes = TextFile.codePageWarning(index.file(), Table.MAX_BYTES).stream().toList();
    return new FoundRecordings(folder, layout(), 0, recordings).dataset(List.of(), notes);
  }

  private Path index(Path root) {
    if (Files.isRegularFile(root)) {
      return root;
    }
    List<FolderEntries> found =
        FolderEntries.search(root, folder -> folder.file(INDEX).isPresent());
    if (found.isEmpty()) {
      throw new InputException(root, "holds no recordings; expected " + layout());
    }
    if (found.size() > 1) {
      throw new InputException(
          root,
          "holds several datasets, such as "
              + found.get(0).path()
              + " and "
              + found.get(1).path()
              + "; give the folder of one");
    }
    return found.get(0).require(INDEX);
  }

  private static TableEntry entry(Table index, int row, Settings settings) {
    Map<String, String> tags = new TreeMap<>();
    for (String name : index.names()) {
      boolean tag = !name.isEmpty() && !REQUIRED.contains(name) && !OPTIONAL.contains(name);
      if (tag && !cell(index, row, name).isEmpty()) {
        tags.put(name, cell(index, row, name));
      }
    }
    return new TableEntry(
        index.file(),
        index.line(row),
        id(index, row, "recording"),
        id(index, row, "subject"),
        cell(index, row, "source"),
        number(index, row, "source_hz", 1, MAX_RATE_HZ),
        cell(index, row, "reference"),
        number(index, row, "reference_hz", 1, MAX_RATE_HZ),
        index.names().contains(REFERENCE_COLUMN)
            ? Table.key(cell(index, row, REFERENCE_COLUMN))
            : "",
        new ClockCorrection(
            number(index, row, ClockCorrection.OFFSET, -MAX_OFFSET_SECONDS, MAX_OFFSET_SECONDS),
            number(index, row, ClockCorrection.DRIFT, -MAX_DRIFT_PERCENT, MAX_DRIFT_PERCENT)),
        tags,
        settings);
  }

  private static String cell(Table index, int row, String column) {
    return index.text(row, index.find(List.of(column)).orElseThrow());
  }

  private static String id(Table index, int row, String column) {
    String id = cell(index, row, column);
    if (id.isEmpty()) {
      throw new InputException(index.file(), index.line(row), "column '" + column + "' is empty");
    }
    return id;
  }

  /** An optional column's number, or 0 where it is absent or empty. */
  private static double number(Table index, int row, String name, int least, int most) {
    OptionalInt column = index.find(List.of(name));
    double value = column.isPresent() ? index.number(row, column.getAsInt()) : Double.NaN;
    if (value < least || value > most) {
      throw new InputException(
          index.file(),
          index.line(row),
          "column '"
              + name
              + "' must be empty or from "
              + least
              + " to "
              + most
              + ", not "
              + cell(index, row, name));
    }
    return Double.isNaN(value) ? 0 : value;
  }
}
