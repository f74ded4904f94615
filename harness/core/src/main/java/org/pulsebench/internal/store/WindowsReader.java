package org.pulsebench.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.results.Fallback;
import org.pulsebench.results.ReadoutRates;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.Trial;
import org.pulsebench.results.WaveMatch;
import org.pulsebench.results.WindowRow;
import org.pulsebench.results.WindowScore;

/** Reads {@code windows.csv} back. */
final class WindowsReader {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setHeader().get();

  private final Path file;

  /** A recording's rows share one trial and one map of tags, which keeps a large run in memory. */
  private final Map<Trial, WindowRow> firstRows = new HashMap<>();

  WindowsReader(Path file) {
    this.file = file;
  }

  List<WindowRow> read() {
    List<WindowRow> rows = new ArrayList<>();
    try (BufferedReader reader = Files.newBufferedReader(file, UTF_8)) {
      try (CSVParser parser = FORMAT.parse(withoutByteOrderMark(reader))) {
        List<String> header = parser.getHeaderNames();
        WindowsWriter.COLUMNS.stream()
            .filter(column -> !header.contains(column))
            .findFirst()
            .ifPresent(
                column -> {
                  throw new InputException(
                      file, 1, "damaged: the column " + column + " is missing");
                });
        for (CSVRecord cells : parser) {
          rows.add(row(cells, header));
        }
      } catch (IllegalArgumentException e) {
        throw damaged(rows.size(), Objects.toString(e.getMessage()));
      } catch (UncheckedIOException e) {
        throw damaged(
            rows.size(),
            e.getCause() instanceof CharacterCodingException
                ? "it is not UTF-8"
                : Objects.toString(e.getMessage()));
      }
    } catch (CharacterCodingException e) {
      throw new InputException(file, "damaged: it is not UTF-8");
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
    return rows;
  }

  private InputException damaged(int rowsRead, String cause) {
    return new InputException(file, rowsRead + 2L, "damaged: " + cause);
  }

  private static BufferedReader withoutByteOrderMark(BufferedReader reader) throws IOException {
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  private WindowRow row(CSVRecord cells, List<String> header) {
    if (cells.size() != header.size()) {
      throw new IllegalArgumentException(
          "the row has " + cells.size() + " cells, not " + header.size());
    }
    Trial trial =
        new Trial(
            text(cells, "method"),
            Long.parseLong(cells.get("seed")),
            Integer.parseInt(cells.get("fold")),
            text(cells, "dataset"),
            text(cells, "subject"),
            text(cells, "recording"));
    WindowScore score = score(cells);
    WindowRow first =
        firstRows.computeIfAbsent(trial, key -> new WindowRow(key, tags(cells, header), score));
    return new WindowRow(first.trial(), first.tags(), score);
  }

  private static WindowScore score(CSVRecord cells) {
    return new WindowScore(
        required(cells, "start_s"),
        new Rhythm(
            required(cells, "hr_ref_bpm"),
            number(cells, "avnn_ref_ms"),
            number(cells, "sdnn_ref_ms"),
            number(cells, "rmssd_ref_ms")),
        new Rhythm(
            required(cells, "hr_est_bpm"),
            number(cells, "avnn_est_ms"),
            number(cells, "sdnn_est_ms"),
            number(cells, "rmssd_est_ms")),
        Fallback.valueOf(cells.get("fallback").toUpperCase(Locale.ROOT)),
        number(cells, "ibi_error_ms"),
        new WaveMatch(
            number(cells, "wave_rmse"),
            number(cells, "wave_mape"),
            number(cells, "wave_pearson"),
            number(cells, "wave_cosine"),
            number(cells, "wave_pearson_zero_lag")),
        number(cells, "snr_db"),
        rates(cells, WindowsWriter.REFERENCE_RATES),
        rates(cells, WindowsWriter.ESTIMATE_RATES));
  }

  /** All four or none. */
  private static @Nullable ReadoutRates rates(CSVRecord cells, List<String> columns) {
    if (columns.stream()
        .allMatch(column -> !cells.isMapped(column) || cells.get(column).isEmpty())) {
      return null;
    }
    return new ReadoutRates(
        required(cells, columns.get(0)),
        required(cells, columns.get(1)),
        required(cells, columns.get(2)),
        required(cells, columns.get(3)));
  }

  private static Map<String, String> tags(CSVRecord cells, List<String> header) {
    return header.stream()
        .filter(
            column -> column.startsWith(WindowsWriter.TAG_PREFIX) && !cells.get(column).isEmpty())
        .distinct()
        .collect(
            Collectors.toMap(
                column -> column.substring(WindowsWriter.TAG_PREFIX.length()),
                column -> text(cells, column)));
  }

  private static String text(CSVRecord cells, String column) {
    return CsvText.unguard(cells.get(column));
  }

  private static double required(CSVRecord cells, String column) {
    if (!cells.isMapped(column)) {
      throw new IllegalArgumentException("the column " + column + " is missing");
    }
    Double value = number(cells, column);
    if (value == null) {
      throw new IllegalArgumentException(column + " is empty");
    }
    return value;
  }

  private static @Nullable Double number(CSVRecord cells, String column) {
    String cell = cells.get(column);
    if (cell.isEmpty()) {
      return null;
    }
    double value =
        NumberInput.looksLikeValidNumber(cell) ? NumberInput.parseDouble(cell, true) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(column + " is '" + cell + "', not a number");
    }
    return value;
  }
}
