package org.pulsebench.internal.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsebench.internal.scoring.Readout;
import org.pulsebench.results.ReadoutRates;
import org.pulsebench.results.WindowRow;

/** Heart-rate MAE under each readout, which reads the estimate and the reference alike. */
final class ReadoutErrors {
  private ReadoutErrors() {}

  /** By the readout's name. One that some window lacks is left out. */
  static Map<String, Double> of(List<WindowRow> rows) {
    Map<String, Double> errors = new LinkedHashMap<>();
    for (Readout readout : Readout.values()) {
      double mean = rows.stream().mapToDouble(row -> error(readout, row)).sum() / rows.size();
      if (Double.isFinite(mean)) {
        errors.put(readout.word(), mean);
      }
    }
    return errors;
  }

  private static double error(Readout readout, WindowRow row) {
    ReadoutRates estimate = row.score().estimateRates();
    ReadoutRates reference = row.score().referenceRates();
    return estimate == null || reference == null
        ? Double.NaN
        : Math.abs(readout.bpm(estimate) - readout.bpm(reference));
  }
}
