package org.pulsebench.internal.capture;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Series;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.TextFile;
import org.pulsebench.internal.tables.TimeColumn;

/** The {@code ppg.csv} that the rig writes: a column of raw counts for each sensor. */
public final class CaptureFile {
  public static final String NAME = "ppg.csv";

  private static final String MARK = "pulsebench-rig-capture";
  private static final String VERSION = "1";
  private static final Set<String> SITES = Set.of("palm", "wrist");

  /** A spreadsheet may add quotes before the mark and separators after it. */
  private static final Pattern MARKED = Pattern.compile("(?m)^\"?# *" + MARK + ": *([^\\s\",;]*)");

  private final Table table;
  private final double[] timesSeconds;

  private CaptureFile(Table table) {
    this.table = table;
    this.timesSeconds =
        TimeColumn.seconds(
            table, TimeColumn.column(table).orElseThrow(() -> table.lacks("time_s")));
  }

  /** Everything before the first row. */
  public static String header(Instant start, int rateHz) {
    return """
        # %s: %s
        # start: %s
        # rate_hz: %s
        # unit: raw sensor counts; they fall when blood volume rises
        time_s,palm,wrist
        """
        .formatted(MARK, VERSION, start.truncatedTo(ChronoUnit.MILLIS), rateHz);
  }

  public static boolean isOne(String text) {
    return MARKED.matcher(text).find();
  }

  public static CaptureFile read(Path file) {
    return parse(file, TextFile.read(file, Table.MAX_BYTES));
  }

  static CaptureFile parse(Path file, String text) {
    return new CaptureFile(Table.ofNumbers(file, wholeRows(file, text), SITES::contains));
  }

  /** Checks the version, and drops the last line if a kill has cut it off. */
  public static String wholeRows(Path file, String text) {
    Matcher mark = MARKED.matcher(text);
    if (!mark.find()) {
      throw new InputException(
          file, "is not a rig capture: it does not start with '# " + MARK + ": " + VERSION + "'");
    }
    if (!mark.group(1).equals(VERSION)) {
      throw new InputException(
          file,
          "is a capture of version "
              + mark.group(1)
              + ", and this release reads version "
              + VERSION);
    }
    return text.substring(0, text.lastIndexOf('\n') + 1);
  }

  /** The waveform at "palm" or "wrist", turned so that it rises with blood volume. NaN in gaps. */
  public Series pulse(String site) {
    double[] counts = table.numbers(table.find(List.of(site)).orElseThrow(() -> table.lacks(site)));
    return new Series(timesSeconds, DoubleStream.of(counts).map(count -> -count).toArray());
  }

  public double rateHz() {
    double span = timesSeconds[timesSeconds.length - 1] - timesSeconds[0];
    if (span == 0) {
      throw new InputException(table.file(), "has only one row");
    }
    return (timesSeconds.length - 1) / span;
  }
}
