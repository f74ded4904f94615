package org.pulsebench.internal.tables;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;

/**
 * A table as people and spreadsheets save it, as text or as a workbook. The separator, the decimal
 * mark and the header row are found; titles, comments and blank rows are skipped. Rows and columns
 * count from 0.
 */
public final class Table {
  public static final long MAX_BYTES = 128L << 20;

  static final int MAX_COLUMNS = 4096;

  /** The rows that decide a table's form. */
  static final int SAMPLED_ROWS = 100;

  private static final int SHEET_ROWS = 10;
  private static final int HEAD_BYTES = 1 << 18;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  private final TextGrid grid;
  private final Header header;
  private final List<String> comments;
  private final NumberParser numbers;

  private Table(TextGrid grid, Header header, List<String> comments) {
    this.grid = grid;
    this.header = header;
    this.comments = comments;
    this.numbers = new NumberParser(grid, header.firstRow());
  }

  /**
   * Reads a table of numbers, with or without a header.
   *
   * @param known column names, in {@link #key} form, that tell the header from a title
   */
  public static Table ofNumbers(Path file, Predicate<String> known) {
    return ofNumbers(file, textOfNumbers(file), known);
  }

  /** A file's text, or a workbook's first sheet of numbers as text. */
  public static String textOfNumbers(Path file) {
    return Workbook.isOne(file)
        ? Workbook.text(file, Integer.MAX_VALUE, Table::isSheetOfNumbers)
        : TextFile.read(file, MAX_BYTES);
  }

  /** A cover sheet has a few numbers too, but beside their labels. */
  private static boolean isSheetOfNumbers(String text) {
    return text.lines()
            .limit(SAMPLED_ROWS)
            .filter(line -> !line.isBlank())
            .filter(
                line ->
                    Stream.of(line.split("\t", -1)).filter(CellText::isValue).count()
                        > Stream.of(line.split("\t", -1)).filter(CellText::isText).count())
            .count()
        >= SHEET_ROWS;
  }

  /** The same, for text that has been read already. */
  public static Table ofNumbers(Path file, String text, Predicate<String> known) {
    TableText source = TableText.of(file, text);
    Predicate<String> names = known.or(TimeColumn::isName);
    TextGrid grid = source.splitBest(Table::values);
    if (isOneColumnWithDecimalCommas(grid, names)) {
      grid = source.split(';');
    }
    return checked(grid, Header.ofNumbers(grid, source.comments(), names), source, true);
  }

  /** The first rows of a table of numbers: enough to tell its columns. */
  public static Table headOfNumbers(Path file, Predicate<String> known) {
    String head =
        Workbook.isOne(file)
            ? Workbook.text(file, 4 * SAMPLED_ROWS, Table::isSheetOfNumbers)
            : TextFile.head(file, HEAD_BYTES);
    return ofNumbers(
        file, head.lines().limit(4 * SAMPLED_ROWS).collect(Collectors.joining("\n")), known);
  }

  /** Reads a table of text, whose header holds some of the known names. */
  public static Table ofText(Path file, Predicate<String> known) {
    Predicate<String> hasHeader =
        sheet ->
            sheet
                .lines()
                .limit(SAMPLED_ROWS)
                .anyMatch(
                    line ->
                        Stream.of(line.split("\t", -1)).map(Table::key).filter(known).count() > 1);
    TableText source =
        TableText.of(
            file,
            Workbook.isOne(file)
                ? Workbook.text(file, Integer.MAX_VALUE, hasHeader)
                : TextFile.read(file, MAX_BYTES));
    TextGrid grid = source.splitBest(sample -> Header.mostKnown(sample, known));
    return checked(grid, Header.ofText(grid, known), source, false);
  }

  /** A name as columns are compared: "Time (ms)" becomes time_ms. */
  public static String key(String name) {
    String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return PUNCTUATION.matcher(lower).replaceAll(" ").strip().replace(' ', '_');
  }

  /** Counts in the later rows only, because a title may hold numbers between spaces. */
  static long values(TextGrid sample) {
    return IntStream.range(sample.rows() / 2, sample.rows())
        .boxed()
        .flatMap(sample::cells)
        .filter(CellText::isValue)
        .count();
  }

  /** Under a header of one name, 64,5 is one number. */
  private static boolean isOneColumnWithDecimalCommas(TextGrid grid, Predicate<String> known) {
    return grid.separator() == ','
        && grid.width(0) == 1
        && known.test(key(grid.cell(0, 0)))
        && IntStream.range(1, Math.min(grid.rows(), SAMPLED_ROWS))
            .allMatch(
                row ->
                    grid.cells(row).allMatch(cell -> cell.matches("[-+]?\\d+"))
                        && grid.width(row) == grid.filledWidth(row)
                        && grid.width(row) <= 2);
  }

  private static Table checked(TextGrid grid, Header header, TableText source, boolean everyCell) {
    int columns = header.names().size();
    if (header.firstRow() >= grid.rows()) {
      throw new InputException(grid.file(), "has a header and no rows");
    }
    for (int row = header.firstRow(); row < grid.rows(); row++) {
      boolean tooLong = grid.width(row) > columns && grid.filledWidth(row) > columns;
      if (tooLong || (everyCell && grid.width(row) < columns)) {
        throw new InputException(
            grid.file(),
            grid.line(row),
            "has "
                + grid.width(row)
                + " cells where the table has "
                + columns
                + (tooLong
                    ? " columns; a cell with a separator or a decimal comma needs quotes"
                    : " columns; the row is cut off or is not data"));
      }
    }
    return new Table(grid, header, source.comments());
  }

  public Path file() {
    return grid.file();
  }

  public int rows() {
    return grid.rows() - header.firstRow();
  }

  /** Each column's name in {@link #key} form; empty for a column without one. */
  public List<String> names() {
    return header.names();
  }

  public boolean hasHeader() {
    return header.present();
  }

  /**
   * The first sample's time, in seconds since 1970, and the rate, where the file opens with these
   * two rows. They are not among the table's rows.
   */
  public Optional<StartAndRate> startAndRate() {
    return Optional.ofNullable(header.startAndRate());
  }

  /** The lines that start with "# ", without it. */
  public List<String> comments() {
    return comments;
  }

  /** The column of the first of these names that the table has. Two columns of it are refused. */
  public OptionalInt find(List<String> candidates) {
    for (String name : candidates) {
      int column = names().indexOf(name);
      if (column != names().lastIndexOf(name)) {
        throw new InputException(file(), "has two columns named '" + name + "'");
      }
      if (column >= 0) {
        return OptionalInt.of(column);
      }
    }
    return OptionalInt.empty();
  }

  /** The error for a column that is needed and absent. */
  public InputException lacks(String column) {
    return new InputException(
        file(),
        "has no column "
            + column
            + (hasHeader()
                ? "; its columns are "
                    + names().stream()
                        .limit(12)
                        .map(CellText::quoted)
                        .collect(Collectors.joining(", "))
                : ": its " + names().size() + " columns have no header"));
  }

  /** A cell, with accents in their composed form so that equal names compare equal. */
  public String text(int row, int column) {
    return Normalizer.normalize(grid.cell(header.firstRow() + row, column), Normalizer.Form.NFC);
  }

  /** The line of the file that a row is on, counted from 1. */
  public int line(int row) {
    return grid.line(header.firstRow() + row);
  }

  /** Whether a column's first rows hold words and hardly a number. */
  public boolean holdsWords(int column) {
    List<String> cells =
        IntStream.range(0, Math.min(rows(), SAMPLED_ROWS))
            .mapToObj(row -> text(row, column))
            .toList();
    long numeric = cells.stream().filter(cell -> !Double.isNaN(CellText.number(cell))).count();
    return cells.stream().filter(cell -> !CellText.isMissing(cell)).count() > 10 * numeric;
  }

  public boolean holdsAnyNumber(int column) {
    return IntStream.range(0, rows())
        .anyMatch(row -> !Double.isNaN(CellText.number(text(row, column))));
  }

  /** A cell's number; NaN if it is empty or says NaN, NA, n/a, null or none. */
  public double number(int row, int column) {
    return numbers.at(header.firstRow() + row, column, () -> label(column));
  }

  public double[] numbers(int column) {
    return IntStream.range(0, rows()).mapToDouble(row -> number(row, column)).toArray();
  }

  /** What a message calls a column. */
  public String label(int column) {
    String name = names().get(column);
    return "column " + (name.isEmpty() ? String.valueOf(column + 1) : CellText.quoted(name));
  }
}
