package org.pulsebench.internal.datasets;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.internal.tables.ArrivalGaps;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.TimeColumn;

/** Reads beats from a table of their times, or of the intervals between them. */
final class BeatColumns {
  private static final String UNIT = "(?:_(?:in_)?(?:s|secs?|seconds|ms|msec|milliseconds))?";
  private static final Pattern INTERVALS =
      Pattern.compile(
          "(?:(?:rr|r_r|nn|pp|beat|inter_?beat)_?intervals?|rri?|ibis?|nni?|intervals?)" + UNIT);
  private static final Pattern BEATS =
      Pattern.compile(
          "(?:(?:ecg_)?(?:beat|peak|r_?peak|qrs)s?(?:_?times?|_samples?|_index)?|r_time)" + UNIT);

  /** An Empatica wristband heads the times of its intervals with the session's start. */
  private static final Pattern SESSION_START = Pattern.compile("\\d{10}(?:_0+)?");

  /** The usual interval of a heart, from 300 down to 20 beats a minute. */
  private static final double SHORTEST_SECONDS = 0.2;

  private static final double LONGEST_SECONDS = 3;

  private BeatColumns() {}

  static boolean isName(String name) {
    return INTERVALS.matcher(name).matches() || BEATS.matcher(name).matches();
  }

  /**
   * The table's beats, if it has any.
   *
   * @param rateHz the rate at which beats are given as sample numbers; 0 if none is given
   */
  static Optional<PulseFile.Label> read(Table table, double rateHz) {
    OptionalInt beats = named(table, BEATS);
    OptionalInt intervals = named(table, INTERVALS);
    if (beats.isPresent() && rises(table.numbers(beats.getAsInt()))) {
      return Optional.of(atTimes(table, beats.getAsInt(), rateHz));
    }
    if (intervals.isPresent() && !isBreathing(table, intervals.getAsInt())) {
      return fromIntervals(table, intervals.getAsInt());
    }
    OptionalInt time = TimeColumn.column(table);
    if (time.isPresent() && TableClock.signals(table).isEmpty()) {
      refuseLostValues(table, time.getAsInt());
      return Optional.of(atTimes(table, time.getAsInt(), 0));
    }
    if (table.names().equals(List.of("")) && rateHz == 0 && rises(table.numbers(0))) {
      return Optional.of(atTimes(table, 0, 0));
    }
    // Beats that do not rise are refused with their line, unless they only mark or count rows.
    return beats.isPresent() && table.names().size() == 1
        ? Optional.of(atTimes(table, beats.getAsInt(), rateHz))
        : Optional.empty();
  }

  /** No heart is as even as a clock, so such times belong to readings that are lost. */
  private static void refuseLostValues(Table table, int time) {
    DoubleSummaryStatistics steps =
        DoubleStream.of(Samples.differences(TimeColumn.sparseSeconds(table, time)))
            .summaryStatistics();
    if (steps.getCount() > 2 && steps.getMax() - steps.getMin() < 1e-6) {
      throw new InputException(
          table.file(),
          "holds evenly spaced times and no readings; add a column such as hr_bpm or ppg, or name this one beat_s if these are beats");
    }
  }

  private static OptionalInt named(Table table, Pattern name) {
    return table.find(table.names().stream().filter(name.asMatchPredicate()).toList());
  }

  /** A column that counts 1, 2, 3 numbers the beats, and does not time them. */
  private static boolean rises(double[] values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1])
        && IntStream.range(1, values.length).anyMatch(i -> values[i] != values[0] + i);
  }

  /** Monitors also write RR for the respiratory rate. */
  private static boolean isBreathing(Table table, int column) {
    double usual = median(table.numbers(column));
    return table.names().get(column).equals("rr") && usual > LONGEST_SECONDS && usual < 100;
  }

  private static PulseFile.Label atTimes(Table table, int column, double rateHz) {
    String name = table.names().get(column);
    boolean counted = name.matches(".*_(samples?|index)");
    if (counted && rateHz == 0) {
      throw new InputException(
          table.file(), table.label(column) + " counts samples; give their rate as reference_hz");
    }
    double[] times;
    if (counted
        || (rateHz > 0
            && !name.matches(".*_(m?s|m?secs?|(milli)?seconds|times?)")
            && areWhole(table, column))) {
      double[] samples = table.numbers(column);
      TimeColumn.requireOrder(
          samples, (row, problem) -> new InputException(table.file(), table.line(row), problem));
      times = DoubleStream.of(samples).map(sample -> sample / rateHz).toArray();
    } else {
      times = TimeColumn.sparseSeconds(table, column);
    }
    double[] beats = DoubleStream.of(times).distinct().toArray();
    double usual =
        median(
            IntStream.range(1, beats.length).mapToDouble(i -> beats[i] - beats[i - 1]).toArray());
    requireHeart(table, column, usual);
    return new PulseFile.Label(Reference.ofBeats(List.of(beats)), true);
  }

  private static boolean areWhole(Table table, int column) {
    return DoubleStream.of(table.numbers(column)).allMatch(value -> value == Math.rint(value));
  }

  /** Empty if a rate beside them is the better witness. */
  private static Optional<PulseFile.Label> fromIntervals(Table table, int column) {
    double[] raw = table.numbers(column);
    int[] rows = IntStream.range(0, raw.length).filter(row -> raw[row] > 0).toArray();
    boolean hasRate = table.find(PulseFile.RATE).isPresent();
    if (rows.length < 2 && hasRate) {
      return Optional.empty();
    }
    double usual = median(IntStream.of(rows).mapToDouble(row -> raw[row]).toArray());
    String name = table.names().get(column);
    boolean millis =
        name.matches(".*_m(s|sec|illiseconds)")
            || (!name.matches(".*_(s|secs?|seconds)") && usual > 100);
    double perSecond = millis ? 1e3 : 1;
    requireHeart(table, column, rows.length < 2 ? Double.NaN : usual / perSecond);
    double[] intervals = IntStream.of(rows).mapToDouble(row -> raw[row] / perSecond).toArray();
    Optional<double[]> stamps = stamps(table);
    if (stamps.isEmpty()) {
      requireAll(table, column, raw, rows);
      Reference beats = Reference.ofBeats(List.of(summed(intervals, 0, intervals.length, 0)));
      return Optional.of(new PulseFile.Label(beats, false));
    }
    double[] at = IntStream.of(rows).mapToDouble(row -> stamps.get()[row]).toArray();
    Optional<List<double[]>> runs = runs(intervals, at);
    if (runs.isEmpty() && !hasRate) {
      throw new InputException(
          table.file(),
          table.label(column)
              + " does not add up to the time that passes; give one row for each beat");
    }
    return runs.map(found -> new PulseFile.Label(Reference.ofBeats(found), true));
  }

  private static Optional<double[]> stamps(Table table) {
    if (SESSION_START.matcher(table.names().get(0)).matches()) {
      double start = Double.parseDouble(table.names().get(0).substring(0, 10));
      double[] offsets = TimeColumn.sparseSeconds(table, 0);
      return Optional.of(DoubleStream.of(offsets).map(offset -> start + offset).toArray());
    }
    OptionalInt time = TimeColumn.column(table);
    return time.isPresent()
        ? Optional.of(TimeColumn.sparseSeconds(table, time.getAsInt()))
        : Optional.empty();
  }

  /** Without stamps, nothing tells when the beats after a lost interval came. */
  private static void requireAll(Table table, int column, double[] raw, int[] rows) {
    for (int row = rows[0]; row < rows[rows.length - 1]; row++) {
      if (!(raw[row] > 0)) {
        throw new InputException(
            table.file(),
            table.line(row),
            table.label(column)
                + " has no interval here, so the later beats have no time; add a time column");
      }
    }
  }

  /**
   * The intervals time the beats, because a strap's stamps are those of arrival. The stamps place
   * each run, and show where beats were lost. Empty if the two do not agree.
   */
  private static Optional<List<double[]>> runs(double[] intervals, double[] stamps) {
    double[] ends = summed(intervals, 0, intervals.length, 0);
    int stamped =
        roughness(delays(stamps, ends, 0)) < roughness(delays(stamps, ends, 1)) / 2 ? 0 : 1;
    double[] delays = delays(stamps, ends, stamped);
    double usual = median(intervals);
    List<Integer> starts =
        ArrivalGaps.runs(delays, usual, ArrivalGaps.tolerance(delays, usual / 2));
    List<double[]> runs = new ArrayList<>();
    double delay = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < starts.size(); i++) {
      int from = starts.get(i - 1);
      int end = starts.get(i);
      if (delays[from] - delays[end - 1] > LONGEST_SECONDS + 0.02 * (ends[end] - ends[from])) {
        return Optional.empty();
      }
      delay = Math.max(delay + SHORTEST_SECONDS, ArrivalGaps.punctual(delays, from, end));
      runs.add(summed(intervals, from, end, ends[from] + delay));
    }
    return 2 * runs.size() > intervals.length + 1 ? Optional.empty() : Optional.of(runs);
  }

  /** A stamp marks the beat that ends its interval (1), or the one that opens it (0). */
  private static double[] delays(double[] stamps, double[] beats, int stamped) {
    return IntStream.range(0, stamps.length)
        .mapToDouble(i -> stamps[i] - beats[i + stamped])
        .toArray();
  }

  private static double roughness(double[] delays) {
    return ArrivalGaps.tolerance(delays, 0);
  }

  private static double[] summed(double[] intervals, int from, int end, double firstBeat) {
    double[] beats = new double[end - from + 1];
    beats[0] = firstBeat;
    for (int i = 1; i < beats.length; i++) {
      beats[i] = beats[i - 1] + intervals[from + i - 1];
    }
    return beats;
  }

  private static void requireHeart(Table table, int column, double usualSeconds) {
    if (Double.isNaN(usualSeconds)) {
      throw new InputException(table.file(), table.label(column) + " holds too few beats");
    }
    if (usualSeconds < SHORTEST_SECONDS || usualSeconds > LONGEST_SECONDS) {
      throw new InputException(
          table.file(),
          String.format(
              Locale.ROOT,
              "has no column 'ppg' or 'hr_bpm', and %s cannot be beats, which would be %.3g s apart;"
                  + " check its unit",
              table.label(column),
              usualSeconds));
    }
  }

  private static double median(double[] values) {
    double[] known = DoubleStream.of(values).filter(Double::isFinite).toArray();
    return known.length == 0 ? Double.NaN : ArrivalGaps.quantile(known, 0.5);
  }
}
