package org.pulsebench.internal.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pulsebench.api.InputException;

/**
 * The rows of a text that are not blank, cut into trimmed cells. The cells share one buffer,
 * because a string each would take several times the file's size.
 */
final class TextGrid {
  /** The separator that stands for any run of white space. */
  static final char SPACES = ' ';

  static final int MAX_CELLS = 50_000_000;

  private static final Pattern WORD = Pattern.compile("\\S+");

  private final Path file;
  private final char separator;
  private final StringBuilder text = new StringBuilder();
  private final Ints cellEnds = new Ints();
  private final Ints rowEnds = new Ints();
  private final Ints lines = new Ints();

  TextGrid(Path file, String content, char separator) {
    this.file = file;
    this.separator = separator;
    cellEnds.add(0);
    rowEnds.add(0);
    if (separator == SPACES) {
      splitAtSpaces(content);
    } else {
      splitAtSeparator(content);
    }
  }

  private void splitAtSpaces(String content) {
    int line = 0;
    for (Iterator<String> rest = content.lines().iterator(); rest.hasNext(); ) {
      add(++line, WORD.matcher(rest.next()).results().map(word -> word.group()).iterator());
    }
  }

  private void splitAtSeparator(String content) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(content, format)) {
      for (CSVRecord record : parser) {
        add(line, record.iterator());
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(file, line, "a quotation mark opens here and never closes");
    }
  }

  private void add(int line, Iterator<String> cells) {
    int start = text.length();
    while (cells.hasNext()) {
      if (cellEnds.size > MAX_CELLS) {
        throw new InputException(file, line, "passes the limit of " + MAX_CELLS + " cells");
      }
      cellEnds.add(text.append(CellText.trimmed(cells.next())).length());
    }
    if (text.length() == start) {
      cellEnds.size = rowEnds.values[rows()] + 1;
    } else {
      rowEnds.add(cellEnds.size - 1);
      lines.add(line);
    }
  }

  Path file() {
    return file;
  }

  char separator() {
    return separator;
  }

  int rows() {
    return lines.size;
  }

  int line(int row) {
    return lines.values[row];
  }

  int width(int row) {
    return rowEnds.values[row + 1] - rowEnds.values[row];
  }

  /** The width without the empty cells at the row's end. */
  int filledWidth(int row) {
    int width = width(row);
    while (cell(row, width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Empty beyond the row's end. */
  String cell(int row, int column) {
    if (column >= width(row)) {
      return "";
    }
    int index = rowEnds.values[row] + column;
    return text.substring(cellEnds.values[index], cellEnds.values[index + 1]);
  }

  Stream<String> cells(int row) {
    return IntStream.range(0, filledWidth(row)).mapToObj(column -> cell(row, column));
  }

  private static final class Ints {
    private int[] values = new int[64];
    private int size;

    void add(int value) {
      if (size == values.length) {
        values = Arrays.copyOf(values, size + size / 2);
      }
      values[size++] = value;
    }
  }
}
