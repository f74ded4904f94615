package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.internal.tables.Table;

/** A table from a contact sensor: its waveform, else its beats, else its heart rate. */
final class PulseFile {
  /** The only name that is safe where other columns are estimates of the same pulse. */
  static final List<String> PPG = List.of("ppg");

  /** In order of trust: oximeters often head their rate "pulse". */
  static final List<String> WAVEFORM = List.of("ppg", "wave", "waveform", "pleth", "bvp", "pulse");

  static final List<String> RATE =
      List.of(
          "hr_bpm",
          "hr",
          "heart_rate",
          "heart_rate_bpm",
          "pulse_rate",
          "bpm",
          "heartrate",
          "pulse_bpm",
          "pulse_rate_bpm",
          "pr_bpm");

  /** Oximeters report a fault as 0 or 255. */
  private static final double FAULT_BPM = 255;

  private static final double SLOWEST_BPM = 20;

  /** No waveform is sampled this slowly, so what is must be a rate. */
  private static final double READINGS_HZ = 2.5;

  /**
   * A reference as its table has it.
   *
   * @param ownClock whether its times are the table's, and not counted from its first row
   */
  record Label(Reference reference, boolean ownClock) {}

  private PulseFile() {}

  static boolean isKnown(String name) {
    return WAVEFORM.contains(name) || RATE.contains(name) || BeatColumns.isName(name);
  }

  static Table table(Path file) {
    return Table.ofNumbers(file, PulseFile::isKnown);
  }

  /** The first column with one of the names, else the only signal that can be the pulse. */
  static int waveformColumn(Table table, List<String> names) {
    return table
        .find(names)
        .orElseGet(
            () -> {
              List<Integer> signals = unclaimed(table);
              if (signals.size() != 1) {
                throw table.lacks(
                    "'"
                        + names.get(0)
                        + (signals.isEmpty()
                            ? "'"
                            : "' (rename the pulse's, or give it as reference_column in dataset.csv)"));
              }
              return signals.get(0);
            });
  }

  private static List<Integer> unclaimed(Table table) {
    List<Integer> signals =
        TableClock.signals(table).stream()
            .filter(column -> isUnclaimed(table.names().get(column)))
            .toList();
    List<String> likely = PulseColumns.likely(signals.stream().map(table.names()::get).toList());
    return signals.stream().filter(column -> likely.contains(table.names().get(column))).toList();
  }

  private static boolean isUnclaimed(String name) {
    return !RATE.contains(name)
        && !name.equals("spo2")
        && !TraceColumns.isColour(name)
        && !BeatColumns.isName(name);
  }

  /** Reads a file on its own clock, or from 0 at the given rate if it has no times. */
  static Reference read(Path file, double rateHz) {
    return read(table(file), WAVEFORM, rateHz);
  }

  /** The same for a table whose waveform may have other names. */
  static Reference read(Table table, List<String> names, double rateHz) {
    return label(table, names, rateHz, false).reference();
  }

  /**
   * Reads whichever kind of reference a table holds.
   *
   * @param given whether the user gave the rate for this file, or it is only a layout's usual one
   */
  static Label label(Table table, List<String> names, double rateHz, boolean given) {
    if (table.find(names).isEmpty() && (unclaimed(table).isEmpty() || !isDense(table, rateHz))) {
      double givenHz = given ? rateHz : 0;
      Optional<Label> beats = BeatColumns.read(table, givenHz);
      if (beats.isPresent()) {
        return beats.get();
      }
      OptionalInt rate = table.find(RATE);
      if (rate.isPresent()) {
        return readings(table, rate.getAsInt(), TableClock.ofReadings(table, givenHz));
      }
    }
    return label(table, waveformColumn(table, names), rateHz, given);
  }

  /** Reads a column as the waveform, or as the rate if its rows are too far apart for one. */
  static Label label(Table table, int column, double rateHz, boolean given) {
    TableClock clock = TableClock.of(table, rateHz);
    if (isSparse(clock.seconds()) && holdsRates(table, column)) {
      return readings(table, column, clock);
    }
    return new Label(
        read(table, column, clock.seconds()).noting(clock.notes(table, given ? rateHz : 0)),
        clock.own());
  }

  /** Whether the rows come fast enough for a waveform. A clock that cannot be read is not so. */
  private static boolean isDense(Table table, double rateHz) {
    try {
      return !isSparse(TableClock.of(table, rateHz).seconds());
    } catch (InputException e) {
      return false;
    }
  }

  private static boolean isSparse(double[] seconds) {
    long slow =
        IntStream.range(1, seconds.length)
            .filter(i -> seconds[i] - seconds[i - 1] >= 1 / READINGS_HZ)
            .count();
    return 2 * slow >= seconds.length;
  }

  private static boolean holdsRates(Table table, int column) {
    double[] values = table.numbers(column);
    return 2 * DoubleStream.of(values).filter(bpm -> bpm >= SLOWEST_BPM && bpm < FAULT_BPM).count()
        > values.length;
  }

  static Label readings(Table table, int column, TableClock clock) {
    Series bpm = rates(clock.seconds(), table.numbers(column));
    if (DoubleStream.of(bpm.values()).noneMatch(Double::isFinite)) {
      throw new InputException(table.file(), table.label(column) + " holds no heart rate");
    }
    return new Label(Reference.ofRates(bpm).noting(clock.notes()), clock.own());
  }

  static Reference read(Table table, int column, double[] timesSeconds) {
    double[] pulse = table.numbers(column);
    OptionalInt rate = table.find(RATE);
    return new Reference(
        waveform(table.file(), timesSeconds, pulse),
        rate.isPresent() ? rates(timesSeconds, table.numbers(rate.getAsInt())) : null,
        true,
        TableClock.missing(table, column, pulse).stream().toList());
  }

  /** Refuses a waveform with nothing in it. */
  static Series waveform(Path file, double[] timesSeconds, double[] values) {
    if (DoubleStream.of(values).filter(Double::isFinite).count() < 2) {
      throw new InputException(file, "holds fewer than two samples of the pulse");
    }
    return new Series(timesSeconds, values);
  }

  /** An oximeter's rates, with NaN for its fault codes. */
  static Series rates(double[] timesSeconds, double[] bpm) {
    return new Series(
        timesSeconds,
        DoubleStream.of(bpm)
            .map(rate -> rate > 0 && rate < FAULT_BPM ? rate : Double.NaN)
            .toArray());
  }

  static Reference invertedIf(boolean inverted, Reference reference) {
    return inverted ? inverted(reference) : reference;
  }

  /** The reference of a sensor whose counts fall when blood volume rises. */
  static Reference inverted(Reference reference) {
    Series pulse = reference.pulse();
    return new Reference(
        new Series(
            pulse.timesSeconds(), DoubleStream.of(pulse.values()).map(value -> -value).toArray()),
        reference.oximeterBpm(),
        reference.synchronised(),
        reference.notes(),
        reference.beatRunsSeconds());
  }
}
