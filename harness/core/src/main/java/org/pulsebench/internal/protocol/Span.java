package org.pulsebench.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A run of samples. */
public record Span(int from, int count) {
  /** The index after the last. */
  public int end() {
    return from + count;
  }

  /** The unbroken runs of indices below {@code length} that pass a test. */
  public static List<Span> where(int length, IntPredicate holds) {
    List<Span> spans = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= length; i++) {
      if (i == length || !holds.test(i)) {
        if (i > from) {
          spans.add(new Span(from, i - from));
        }
        from = i + 1;
      }
    }
    return List.copyOf(spans);
  }
}
