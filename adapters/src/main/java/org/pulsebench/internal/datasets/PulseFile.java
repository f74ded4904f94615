package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.internal.tables.Table;

/** A table with a contact waveform, and perhaps times and the oximeter's own rate. */
final class PulseFile {
  /** The only name that is safe where other columns are estimates of the same pulse. */
  static final List<String> PPG = List.of("ppg");

  /** In order of trust: oximeters often head their rate "pulse". */
  static final List<String> WAVEFORM = List.of("ppg", "wave", "waveform", "pleth", "bvp", "pulse");

  static final List<String> RATE =
      List.of("hr_bpm", "hr", "heart_rate", "heart_rate_bpm", "pulse_rate", "bpm");

  /** Oximeters report a fault as 0 or 255. */
  private static final double FAULT_BPM = 255;

  private PulseFile() {}

  static boolean isKnown(String name) {
    return WAVEFORM.contains(name) || RATE.contains(name);
  }

  static boolean isReferenceColumn(String name) {
    return PPG.contains(name) || RATE.contains(name);
  }

  static Table table(Path file) {
    return Table.ofNumbers(file, PulseFile::isKnown);
  }

  /** The first column with one of the names, else the only signal that there is. */
  static int waveformColumn(Table table, List<String> names) {
    return table
        .find(names)
        .orElseGet(
            () -> {
              List<Integer> signals =
                  TableClock.signals(table).stream()
                      .filter(column -> isUnclaimed(table.names().get(column)))
                      .toList();
              if (signals.size() != 1) {
                throw table.lacks("'" + names.get(0) + "'");
              }
              return signals.get(0);
            });
  }

  private static boolean isUnclaimed(String name) {
    return !RATE.contains(name) && !name.equals("spo2") && !TraceColumns.isColour(name);
  }

  /** Reads a file on its own clock, or from 0 at the given rate if it has no times. */
  static Reference read(Path file, double rateHz) {
    Table table = table(file);
    int column = waveformColumn(table, WAVEFORM);
    return read(table, column, TableClock.of(table, rateHz).seconds());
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

  /** The reference of a sensor whose counts fall when blood volume rises. */
  static Reference inverted(Reference reference) {
    Series pulse = reference.pulse();
    return new Reference(
        new Series(
            pulse.timesSeconds(), DoubleStream.of(pulse.values()).map(value -> -value).toArray()),
        reference.oximeterBpm(),
        reference.synchronised(),
        reference.notes());
  }
}
