package org.pulsebench.internal.plots;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.internal.markup.FigureText;

/** A plot's range along one direction, with its labelled ticks. */
record PlotAxis(String label, double min, double max, boolean logarithmic, List<Tick> ticks) {
  private static final int INTERVALS = 6;

  record Tick(double at, String text) {}

  /** Covers the finite values, widened to round numbers. */
  static PlotAxis covering(String label, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    if (high - low <= 1e-4 * Math.max(Math.abs(high), 1e-4)) {
      double margin = high == 0 ? 1 : Math.max(Math.abs(high) / 10, 1e-6);
      low -= margin;
      high += margin;
    }
    double step = roundUp((high - low) / INTERVALS);
    double first = Math.floor(low / step + 1e-9);
    int steps = (int) (Math.ceil(high / step - 1e-9) - first);
    List<Tick> ticks =
        IntStream.rangeClosed(0, steps).mapToObj(i -> tick((first + i) * step)).toList();
    return new PlotAxis(label, first * step, (first + steps) * step, false, ticks);
  }

  /** Covers the positive values with whole decades. */
  static PlotAxis decades(String label, DoubleStream values) {
    DoubleSummaryStatistics range =
        values.filter(value -> value > 0).map(Math::log10).summaryStatistics();
    int first = range.getCount() == 0 ? 0 : (int) Math.floor(range.getMin());
    int last = range.getCount() == 0 ? 1 : (int) Math.floor(range.getMax()) + 1;
    return new PlotAxis(
        label,
        Math.pow(10, first),
        Math.pow(10, last),
        true,
        IntStream.rangeClosed(first, last).mapToObj(power -> tick(Math.pow(10, power))).toList());
  }

  /** Named rows from top to bottom, at 0, 1, 2 and so on. */
  static PlotAxis rows(List<String> names) {
    return new PlotAxis(
        "",
        Math.max(1, names.size()) - 0.5,
        -0.5,
        false,
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList());
  }

  /** Without the ticks between whole numbers, for counts. */
  PlotAxis wholeTicks() {
    return new PlotAxis(
        label,
        min,
        max,
        logarithmic,
        ticks.stream().filter(tick -> !tick.text().contains(".")).toList());
  }

  /** Where a value lies, from 0 to 1. One outside the range lies on the edge. */
  double share(double value) {
    double share =
        logarithmic
            ? Math.log(Math.max(value, min) / min) / Math.log(max / min)
            : (value - min) / (max - min);
    return Math.max(0, Math.min(1, share));
  }

  private static Tick tick(double at) {
    return new Tick(at, FigureText.plain(at));
  }

  private static double roundUp(double step) {
    double decade = Math.pow(10, Math.floor(Math.log10(step)));
    double digit = step / decade;
    return decade
        * (digit <= 1
            ? 1
            : digit <= 2 ? 2 : digit <= 2.5 && decade >= 10 ? 2.5 : digit <= 5 ? 5 : 10);
  }
}
