package org.pulsebench.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Setting;

/**
 * An entry of a spec's {@code gate}.
 *
 * @param where the group of windows that the limit is about, or null for all of them. A key is
 *     {@link #DATASET}, {@link #SUBJECT} or a tag's name. A window belongs to the group if, for
 *     every key, it has one of the values.
 */
public record Threshold(
    @Setting(value = "The method to check.", required = true) String method,
    @Setting(value = "A metric id, or coverage.", required = true) String metric,
    @Setting("The largest value that passes.") @Nullable Double max,
    @Setting("The smallest value that passes.") @Nullable Double min,
    @Setting(
            "Check only this group: dataset, subject or a tag's name, each with one value or a list.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Map<String, List<String>> where) {
  public static final String DATASET = "dataset";
  public static final String SUBJECT = "subject";

  public Threshold {
    where = where == null || where.isEmpty() ? null : sorted(where);
    if (where != null && metric.startsWith("latency_")) {
      throw new IllegalArgumentException(
          "latency is measured for a method as a whole, so " + metric + " takes no group");
    }
  }

  /** A threshold on all of the method's windows. */
  public Threshold(String method, String metric, @Nullable Double max, @Nullable Double min) {
    this(method, metric, max, min, null);
  }

  /** The same limits and group for another method. */
  public Threshold withMethod(String other) {
    return new Threshold(other, metric, max, min, where);
  }

  /** In the order of the keys, so that stored results repeat to the byte. */
  private static Map<String, List<String>> sorted(Map<String, List<String>> where) {
    Map<String, List<String>> sorted = new TreeMap<>();
    where.forEach((key, values) -> sorted.put(key, List.copyOf(values)));
    return Collections.unmodifiableMap(sorted);
  }
}
