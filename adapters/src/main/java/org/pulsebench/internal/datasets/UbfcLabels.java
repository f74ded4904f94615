package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.tables.NumberRows;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.TimeColumn;

/**
 * The label file of a UBFC-rPPG recording.
 *
 * <p>DATASET_2 has one label a frame, stamped unevenly, while its container spaces the frames
 * evenly. On real recordings the video's pulse follows the labels frame by frame and not stamp by
 * container time, and the contact beats are regular only at their stamps. So the stamps time both.
 *
 * @param seconds for DATASET_2, counted from the first
 */
record UbfcLabels(Path file, double[] seconds, double[] pulse, double[] bpm, List<String> notes) {
  private static final int ROWS = 3;
  private static final int DUMP_COLUMNS = 4;

  /** Re-encoding adds or loses a frame or two at the end. */
  private static final int SPARE_FRAMES = 2;

  private static final double RATE_TOLERANCE = 0.03;

  /** Reads DATASET_2's rows of pulse, rate and time, or the same three as columns. */
  static UbfcLabels ofRows(Path file) {
    Optional<NumberRows> read = NumberRows.read(file, ROWS);
    if (read.isEmpty()) {
      UbfcLabels labels = ofColumns(PulseFile.table(file), ROWS, 0, 1, 2);
      return labels.at(TableClock.fromZero(labels.seconds));
    }
    List<double[]> rows = read.get().rows();
    if (rows.size() != ROWS || rows.stream().anyMatch(row -> row.length != rows.get(0).length)) {
      throw new InputException(
          file,
          "needs three rows of one length (pulse, rate, time), and has rows of "
              + rows.stream()
                  .map(row -> String.valueOf(row.length))
                  .collect(Collectors.joining(", "))
              + " values");
    }
    int line = read.get().lines().get(2);
    TimeColumn.requireOrder(
        rows.get(2),
        (i, problem) -> new InputException(file, line, "value " + (i + 1) + ": " + problem));
    double[] seconds =
        TimeColumn.toSeconds(
            rows.get(2),
            Optional.empty(),
            problem -> new InputException(file, line, "the time " + problem));
    long missing = DoubleStream.of(rows.get(0)).filter(Double::isNaN).count();
    List<String> notes =
        missing == 0
            ? List.of()
            : List.of(
                FolderEntries.name(file) + ": the pulse row lacks " + missing + " of its values");
    return new UbfcLabels(file, TableClock.fromZero(seconds), rows.get(0), rows.get(1), notes);
  }

  /** Reads DATASET_1's columns of time, rate, SpO2 and pulse. */
  static UbfcLabels ofDump(Path file) {
    return ofColumns(PulseFile.table(file), DUMP_COLUMNS, 3, 1, 0);
  }

  private static UbfcLabels ofColumns(Table table, int columns, int pulse, int rate, int time) {
    if (table.names().size() < columns || (columns == ROWS && table.names().size() > ROWS)) {
      throw new InputException(
          table.file(),
          "has "
              + table.rows()
              + " rows of "
              + table.names().size()
              + " values; expected "
              + (columns == ROWS
                  ? "three rows: pulse, rate and time"
                  : "four columns: time, rate, SpO2 and pulse"));
    }
    int pulseColumn = table.find(PulseFile.WAVEFORM).orElse(pulse);
    double[] values = table.numbers(pulseColumn);
    return new UbfcLabels(
        table.file(),
        TimeColumn.seconds(table, TimeColumn.column(table).orElse(time)),
        values,
        table.numbers(table.find(PulseFile.RATE).orElse(rate)),
        TableClock.missing(table, pulseColumn, values).stream().toList());
  }

  Reference reference() {
    return new Reference(
        PulseFile.waveform(file, seconds, pulse), PulseFile.rates(seconds, bpm), true, notes);
  }

  /**
   * Gives each frame its label's stamp. Labels that are not one a frame leave the video as it is.
   */
  Traces timeFrames(Traces traces) {
    double[] frames = traces.timesSeconds();
    if (!isOneAFrame(frames)) {
      return traces;
    }
    List<String> dispute =
        ratesAgree(frames)
            ? List.of()
            : List.of(
                String.format(
                    Locale.ROOT,
                    "the video says %.2f fps but the label file's times give %.2f; the times are used",
                    rateHz(frames),
                    rateHz(seconds)));
    return VideoSource.retimed(traces, fitted(distinct(seconds), frames.length), dispute);
  }

  /** Gives each label its frame's time instead. */
  UbfcLabels atFrameTimes(Traces traces) {
    return isOneAFrame(traces.timesSeconds())
        ? at(fitted(traces.timesSeconds(), seconds.length))
        : this;
  }

  private UbfcLabels at(double[] times) {
    return new UbfcLabels(file, times, pulse, bpm, notes);
  }

  /** Equal rates count too, because a clip may have been cut without its labels. */
  private boolean isOneAFrame(double[] frames) {
    return Math.min(frames.length, seconds.length) > 1
        && (Math.abs(frames.length - seconds.length) <= SPARE_FRAMES || ratesAgree(frames));
  }

  private boolean ratesAgree(double[] frames) {
    return Math.abs(rateHz(frames) / rateHz(seconds) - 1) <= RATE_TOLERANCE;
  }

  private static double rateHz(double[] times) {
    return (times.length - 1) / times[times.length - 1];
  }

  /** Cuts times to a count, or continues them at their mean rate. */
  private static double[] fitted(double[] times, int count) {
    int last = times.length - 1;
    return IntStream.range(0, count)
        .mapToDouble(i -> i <= last ? times[i] : times[last] + (i - last) / rateHz(times))
        .toArray();
  }

  /** Two frames cannot share a moment, so a repeated stamp moves halfway to the next. */
  private static double[] distinct(double[] stamps) {
    double[] times = stamps.clone();
    for (int i = times.length - 2; i > 0; i--) {
      if (stamps[i] == stamps[i - 1]) {
        times[i] = (stamps[i] + times[i + 1]) / 2;
      }
    }
    return times;
  }
}
