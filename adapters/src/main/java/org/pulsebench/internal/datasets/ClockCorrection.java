package org.pulsebench.internal.datasets;

import java.math.BigDecimal;
import java.util.List;
import org.pulsebench.api.Reference;

/**
 * What a user says is wrong with a reference's clock.
 *
 * @param offsetSeconds added to every time
 * @param driftPercent by how much the time since the first frame is stretched
 */
record ClockCorrection(double offsetSeconds, double driftPercent) {
  static final String OFFSET = "reference_offset_s";
  static final String DRIFT = "reference_drift_percent";

  Reference apply(Reference reference) {
    if (offsetSeconds == 0 && driftPercent == 0) {
      return reference;
    }
    String note =
        "the reference's clock was corrected by dataset.csv: "
            + (OFFSET + " " + plain(offsetSeconds) + ", " + DRIFT + " " + plain(driftPercent));
    return reference
        .retimed(time -> offsetSeconds + time * (1 + driftPercent / 100))
        .noting(List.of(note));
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
