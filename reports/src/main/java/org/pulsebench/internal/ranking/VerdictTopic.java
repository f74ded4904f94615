package org.pulsebench.internal.ranking;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.ReportTable;

/**
 * What the verdict says on one subject.
 *
 * @param table follows the sentences, where more of them would be hard to read
 * @param legend explains the table; empty without one
 */
public record VerdictTopic(
    String title, List<String> sentences, @Nullable ReportTable table, String legend) {
  VerdictTopic(String title, List<String> sentences) {
    this(title, sentences, null, "");
  }
}
