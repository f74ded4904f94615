package org.pulsebench.internal.gate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.summary.Metric;

/** How much worse than the baseline each figure may be. */
public final class Tolerances {
  private static final Pattern SYNTAX =
      Pattern.compile("(?:(\\w+)=)?(\\d{1,9}(?:\\.\\d{0,12})?|\\.\\d{1,12}) ?(%?)");

  private final Map<String, Allowance> byId =
      new HashMap<>(
          Map.of(
              Metric.COVERAGE, new Allowance(0.01, false),
              Metric.LATENCY_P50, new Allowance(10, true),
              Metric.LATENCY_P99, new Allowance(50, true)));
  private Allowance accuracy = new Allowance(5, true);

  private record Allowance(double amount, boolean percent) {}

  /**
   * Reads entries such as {@code 10%}, {@code 0.5} and {@code sdnn_mae_ms=2}. One without an id is
   * for every accuracy metric.
   */
  public Tolerances(List<String> entries) {
    for (String entry : entries) {
      Matcher parts = SYNTAX.matcher(entry);
      if (!parts.matches()) {
        throw new InputException(
            "cannot read the tolerance '" + entry + "'; write it like 5%, 0.5 or hr_mae_bpm=0.5");
      }
      Allowance allowance =
          new Allowance(Double.parseDouble(parts.group(2)), !parts.group(3).isEmpty());
      if (parts.group(1) == null) {
        accuracy = allowance;
      } else {
        byId.put(MetricNames.gateId(parts.group(1)), allowance);
      }
    }
  }

  /** Whether an entry names this accuracy metric, which asks for it to be checked. */
  boolean names(Metric metric) {
    return byId.containsKey(metric.id());
  }

  /** In the figure's own unit. */
  double allowed(String id, double baseline) {
    Allowance allowance = byId.getOrDefault(id, accuracy);
    return allowance.percent() ? Math.abs(baseline) * allowance.amount() / 100 : allowance.amount();
  }
}
