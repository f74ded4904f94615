package org.pulsebench.internal.gate;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.internal.text.Nearest;
import org.pulsebench.results.Threshold;

/** Reads the metrics and limits that a user names on the command line. */
public final class MetricNames {
  private static final Pattern LIMIT =
      Pattern.compile("(.+):(\\w+)=(-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)");

  private MetricNames() {}

  public static List<Metric> metrics(List<String> ids) {
    return ids.stream()
        .map(id -> Metric.byId(id).orElseThrow(() -> unknown(id, Metric.ids())))
        .toList();
  }

  /** Reads {@code METHOD:METRIC=VALUE} as a largest or a smallest value. */
  public static Threshold limit(String entry, boolean largest) {
    Matcher parts = LIMIT.matcher(entry);
    if (!parts.matches()) {
      throw new InputException(
          "cannot read the limit '" + entry + "'; write it like pos:hr_mae_bpm=5");
    }
    double value = Double.parseDouble(parts.group(3));
    return new Threshold(
        parts.group(1), gateId(parts.group(2)), largest ? value : null, largest ? null : value);
  }

  static String gateId(String id) {
    if (!Metric.gateIds().contains(id)) {
      throw unknown(id, Metric.gateIds());
    }
    return id;
  }

  private static InputException unknown(String id, List<String> valid) {
    return new InputException("unknown metric '" + id + "'; " + Nearest.hint(id, valid));
  }
}
