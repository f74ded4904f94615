package org.pulsebench.internal.markup;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.results.Interval;

/** Spells figures the same way in every view. */
public final class FigureText {
  /** Stands for an undefined value. */
  public static final String UNDEFINED = "n/a";

  private FigureText() {}

  /** Two decimals, or three for a figure below 1. */
  public static String figure(@Nullable Double value) {
    return value == null ? UNDEFINED : fixed(value, Math.abs(value) < 1 ? 3 : 2);
  }

  /** With as many decimals as the metric deserves, so that a column lines up. */
  public static String figure(Metric metric, @Nullable Double value) {
    return value == null
        ? UNDEFINED
        : fixed(
            value,
            switch (metric.unit()) {
              case "ms" -> 1;
              case "bpm", "%", "dB" -> 2;
              default -> 3;
            });
  }

  /** Empty if there is no interval. */
  public static String interval(Metric metric, @Nullable Interval interval) {
    return interval == null
        ? ""
        : figure(metric, interval.low()) + " to " + figure(metric, interval.high());
  }

  public static String percent(@Nullable Double share) {
    // Rounded down, so that 100 % means all.
    return share == null ? UNDEFINED : fixed(Math.floor(1000 * share + 1e-9) / 10, 1) + " %";
  }

  public static String p(double p) {
    return p < 0.001 ? "< 0.001" : fixed(p, 3);
  }

  /** For example "p = 0.020" or "p < 0.001". */
  public static String pEquals(double p) {
    return (p < 0.001 ? "p " : "p = ") + p(p);
  }

  public static String whole(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** For example "1 subject" or "1,200 subjects". */
  public static String count(long value, String noun) {
    return whole(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Up to six significant digits, with no exponent and no trailing zeros. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  public static String fixed(double value, int decimals) {
    String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
    return text.startsWith("-") && Double.parseDouble(text) == 0 ? text.substring(1) : text;
  }

  /** For example "HR MAE (bpm)". */
  public static String heading(Metric metric) {
    return metric.unit().isEmpty() ? metric.label() : metric.label() + " (" + metric.unit() + ")";
  }
}
