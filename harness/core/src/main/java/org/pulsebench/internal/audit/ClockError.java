package org.pulsebench.internal.audit;

import java.util.Locale;

/**
 * The correction that puts a label on its video's clock, as {@code dataset.csv} takes it: a time t
 * of the label becomes {@code offsetSeconds + t * (1 + driftPercent / 100)}. The offset includes
 * the pulse's own delay between face and finger, which cannot be told from it.
 */
public record ClockError(double offsetSeconds, double driftPercent) {
  public static final String OFFSET_COLUMN = "reference_offset_s";
  public static final String DRIFT_COLUMN = "reference_drift_percent";

  /** For a label that is {@code lagSeconds + slope * t} behind the video at the video's time t. */
  static ClockError ofLag(double lagSeconds, double slope) {
    return new ClockError(
        thousandths(-lagSeconds / (1 + slope)), thousandths(100 * (1 / (1 + slope) - 1)));
  }

  /** What to write, or to add to a correction that is already there. */
  String advice(boolean corrected) {
    String values =
        driftPercent == 0
            ? String.format(Locale.ROOT, "%s %.3f", OFFSET_COLUMN, offsetSeconds)
            : String.format(
                Locale.ROOT,
                "%s %.3f and %s %.3f",
                OFFSET_COLUMN,
                offsetSeconds,
                DRIFT_COLUMN,
                driftPercent);
    return corrected
        ? "to correct it, add " + values + " to what dataset.csv already gives"
        : "to correct it, give " + values + " in the table layout's dataset.csv";
  }

  private static double thousandths(double value) {
    return Math.round(1000 * value) / 1000.0;
  }
}
