package org.pulsebench.results;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A method's main figures for one subject, one dataset or one value of a tag. */
public record Group(
    int subjects, int windows, @Nullable Double coverage, Map<String, Estimate> metrics) {
  /** A value with its interval over the group's subjects. Null is undefined. */
  public record Estimate(@Nullable Double value, @Nullable Interval ci95) {}
}
