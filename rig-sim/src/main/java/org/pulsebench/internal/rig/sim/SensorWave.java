package org.pulsebench.internal.rig.sim;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Series;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.signal.Resampler;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.TimeColumn;

/**
 * What a simulated sensor measures, as counts. It repeats when it runs out.
 *
 * @param rateHz 0 when each sample takes the next count, whenever the sensor takes it
 */
public record SensorWave(int[] counts, double rateHz) {
  private static final int BASELINE = 120_000;
  private static final int AMPLITUDE = 1200;
  private static final int POINTS_PER_BEAT = 1000;
  private static final double RECORDED_RATE_HZ = 500;
  private static final double MAX_RECORDED_SECONDS = 3600;
  private static final List<String> PULSE_NAMES = List.of("ppg", "pulse", "bvp", "pleth");

  /** A steady pulse: a main wave, a notch and a second wave. */
  public static SensorWave synthetic(double bpm) {
    double[] beat = new double[POINTS_PER_BEAT];
    Arrays.setAll(
        beat, i -> bump(i, 0.2, 0.075) + 0.5 * bump(i, 0.48, 0.09) + 0.2 * bump(i, 0.66, 0.12));
    return new SensorWave(asCounts(beat), POINTS_PER_BEAT * bpm / 60);
  }

  /** A sensor's own counts, one a line, to be sent unchanged. */
  public static SensorWave replay(Path file) {
    List<String> names = List.of("count", "red");
    Table table = Table.ofNumbers(file, names::contains);
    int column = column(table, names);
    int[] counts = new int[table.rows()];
    for (int row = 0; row < counts.length; row++) {
      double count = table.number(row, column);
      if (count != Math.rint(count) || count < 0 || count > SensorSample.MAX_COUNT) {
        throw new InputException(
            file,
            table.line(row),
            "'"
                + table.text(row, column)
                + "' is not a whole count from 0 to "
                + SensorSample.MAX_COUNT);
      }
      counts[row] = (int) count;
    }
    return new SensorWave(counts, 0);
  }

  /**
   * A pulse wave in any unit that rises with blood volume, played at its own speed.
   *
   * @param rateHz for a file without a time column
   */
  public static SensorWave recorded(Path file, OptionalDouble rateHz) {
    Table table = Table.ofNumbers(file, PULSE_NAMES::contains);
    double[] values = table.numbers(column(table, PULSE_NAMES));
    double[] times = times(table, rateHz);
    double seconds = times[times.length - 1];
    if (seconds > MAX_RECORDED_SECONDS) {
      throw new InputException(file, "is longer than the limit of one hour");
    }
    int length = (int) (seconds * RECORDED_RATE_HZ);
    double[] even =
        Resampler.onGrid(new Series(times, values), RECORDED_RATE_HZ, length, seconds).samples();
    double[] present = DoubleStream.of(even).filter(Double::isFinite).toArray();
    if (!Samples.varies(present)) {
      throw new InputException(file, "holds no wave: its values are missing or all the same");
    }
    return new SensorWave(asCounts(present), RECORDED_RATE_HZ);
  }

  /** The blood volume, from 0 to 1, that a sensor sees at this time. The wave must have a rate. */
  public double volumeAt(double seconds) {
    double position = seconds * rateHz;
    long index = (long) Math.floor(position);
    double before = counts[Math.floorMod(index, counts.length)];
    double after = counts[Math.floorMod(index + 1, counts.length)];
    return (BASELINE - before - (after - before) * (position - index)) / AMPLITUDE;
  }

  private static double[] times(Table table, OptionalDouble rateHz) {
    var column = TimeColumn.column(table);
    if (column.isPresent()) {
      double[] times = TimeColumn.seconds(table, column.getAsInt());
      return DoubleStream.of(times).map(time -> time - times[0]).toArray();
    }
    double rate =
        rateHz.orElseThrow(
            () ->
                new InputException(
                    table.file(), "has no time column: give its rate with --wave-hz"));
    return IntStream.range(0, table.rows()).mapToDouble(row -> row / rate).toArray();
  }

  /** The column with one of the names, or else the only one that is not time. */
  private static int column(Table table, List<String> names) {
    int[] others =
        IntStream.range(0, table.names().size())
            .filter(i -> !TimeColumn.isName(table.names().get(i)))
            .toArray();
    return others.length == 1
        ? others[0]
        : table.find(names).orElseThrow(() -> table.lacks(names.get(0)));
  }

  /** More blood lets less light through, so the counts are the pulse upside down. */
  private static int[] asCounts(double[] pulse) {
    var range = DoubleStream.of(pulse).summaryStatistics();
    double scale = AMPLITUDE / (range.getMax() - range.getMin());
    return DoubleStream.of(pulse)
        .mapToInt(value -> BASELINE - (int) Math.round((value - range.getMin()) * scale))
        .toArray();
  }

  private static double bump(int point, double centre, double width) {
    double distance = Math.IEEEremainder((double) point / POINTS_PER_BEAT - centre, 1) / width;
    return Math.exp(-distance * distance / 2);
  }
}
