package org.pulsebench.internal.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A run of samples. */
public record Span(int from, int count) {
  /** The index after the last. */
  public int end() {
    return from + count;
  }

  /** A copy of these samples of an array. */
  public double[] of(double[] samples) {
    return Arrays.copyOfRange(samples, from, end());
  }

  /** Equal parts, as near to some size as can be. */
  public List<Span> parts(double size) {
    int parts = (int) Math.max(1, Math.round(count / size));
    return IntStream.range(0, parts)
        .mapToObj(i -> new Span(from + (int) ((long) i * count / parts), count / parts))
        .toList();
  }

  /** The time from its first sample to its last. */
  double seconds(double[] times) {
    return times[end() - 1] - times[from];
  }

  /** The time from the sample before it to the one after it, as far as there are such. */
  public double secondsAround(double[] times) {
    return widened(1, times.length).seconds(times);
  }

  /** With more samples on each side, within an array of some length. */
  Span widened(int margin, int length) {
    int start = Math.max(0, from - margin);
    return new Span(start, Math.min(length, end() + margin) - start);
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
