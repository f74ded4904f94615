package org.pulsebench.internal.gate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.internal.text.NameSuggestion;
import org.pulsebench.results.Threshold;

/** Reads the metrics, limits and groups that a user names on the command line. */
public final class MetricNames {
  private static final Pattern LIMIT =
      Pattern.compile("(.+):(\\w+)=(-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)");

  private MetricNames() {}

  public static List<Metric> metrics(List<String> ids) {
    return ids.stream()
        .map(id -> Metric.byId(id).orElseThrow(() -> unknown(id, Metric.ids())))
        .toList();
  }

  /** Reads {@code METHOD:METRIC=VALUE} as a largest or a smallest value, on a group or on all. */
  public static Threshold limit(String entry, boolean largest, Map<String, List<String>> where) {
    Matcher parts = LIMIT.matcher(entry);
    if (!parts.matches()) {
      throw new InputException(
          "cannot read the limit '" + entry + "'; write it like pos:hr_mae_bpm=5");
    }
    double value = Double.parseDouble(parts.group(3));
    String id = gateId(parts.group(2));
    try {
      return new Threshold(
          parts.group(1), id, largest ? value : null, largest ? null : value, where);
    } catch (IllegalArgumentException e) {
      throw new InputException("cannot use the limit '" + entry + "': " + e.getMessage());
    }
  }

  /**
   * Reads entries such as {@code skin=dark}, {@code subject=s1,s2} and {@code skin=dark,light=dim}.
   */
  public static Map<String, List<String>> group(List<String> entries) {
    Map<String, List<String>> where = new HashMap<>();
    for (String entry : entries) {
      String key = "";
      for (String part : entry.split(",", -1)) {
        int equals = part.indexOf('=');
        key = equals < 0 ? key : part.substring(0, equals).strip();
        String value = part.substring(equals + 1).strip();
        if (key.isEmpty() || value.isEmpty()) {
          throw new InputException(
              "cannot read the group '" + entry + "'; write it like skin=dark or subject=s1,s2");
        }
        where.computeIfAbsent(key, name -> new ArrayList<>()).add(value);
      }
    }
    return where;
  }

  static String gateId(String id) {
    if (!Metric.gateIds().contains(id)) {
      throw unknown(id, Metric.gateIds());
    }
    return id;
  }

  private static InputException unknown(String id, List<String> valid) {
    return new InputException("unknown metric '" + id + "'; " + NameSuggestion.hint(id, valid));
  }
}
