package org.pulsebench.internal.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;

/**
 * Streams a sheet of an .xlsx workbook into tab-separated text, a line for each row, so that one
 * set of rules reads both and a message's line is the sheet's row.
 */
public final class Workbook {
  private static final int LAST_ROW = 1 << 20;
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

  private final Path file;
  private final SheetCells cells;
  private final StringBuilder text = new StringBuilder();
  private int lines;
  private int width;
  private boolean afterLoneNumber;

  private Workbook(Path file, boolean from1904) {
    this.file = file;
    this.cells = new SheetCells(from1904);
  }

  /** Whether the file is a workbook, whatever it is called. */
  public static boolean isOne(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (in.read() != 'P' || in.read() != 'K' || in.read() != 3) {
        return false;
      }
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      return zip.getEntry("xl/workbook.xml") != null;
    } catch (IOException e) {
      return false;
    }
  }

  /** The first visible sheet whose text passes a test, else the first that is not empty. */
  static String text(Path file, int mostRows, Predicate<String> holdsTable) {
    try {
      WorkbookLimits.check(file);
      try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), WITH_FORMATS)) {
        List<Sheet> sheets =
            book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        String first = "";
        for (Sheet sheet : sheets) {
          String text = new Workbook(file, book.isDate1904()).read(sheet, mostRows);
          if (holdsTable.test(text)) {
            return text;
          }
          first = first.isBlank() ? text : first;
        }
        return first;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports broken XML with unchecked exceptions of many kinds.
      throw new InputException(file + ": is a damaged workbook; save it again, or as CSV", e);
    }
  }

  private String read(Sheet sheet, int mostRows) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> rest = rows.limit(mostRows).iterator(); rest.hasNext(); ) {
        add(rest.next());
      }
    }
    return text.toString();
  }

  private void add(Row row) {
    int filled = row.getCellCount();
    while (filled > 0 && cells.text(row.getCell(filled - 1)).isEmpty()) {
      filled--;
    }
    if (filled == 0) {
      return;
    }
    if (filled > Table.MAX_COLUMNS || row.getRowNum() > LAST_ROW) {
      throw new InputException(
          file,
          row.getRowNum(),
          "passes the limit of " + Table.MAX_COLUMNS + " columns and " + LAST_ROW + " rows");
    }
    width = Math.max(width, filled);
    boolean loneNumber = width == 1 && CellText.isValue(cells.text(row.getCell(0)));
    // In a single column, an empty row between numbers is how a lost sample is saved.
    while (++lines < row.getRowNum()) {
      text.append(loneNumber && afterLoneNumber ? "NaN\n" : "\n");
    }
    afterLoneNumber = loneNumber;
    for (int column = 0; column < width; column++) {
      text.append(column < filled ? cells.text(row.getCell(column)) : "");
      text.append(column + 1 < width ? '\t' : '\n');
      if (text.length() > Table.MAX_BYTES) {
        throw new InputException(
            file, "as text, is larger than the limit of " + (Table.MAX_BYTES >> 20) + " MiB");
      }
    }
  }
}
