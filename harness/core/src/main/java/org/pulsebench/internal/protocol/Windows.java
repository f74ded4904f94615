package org.pulsebench.internal.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pulsebench.internal.signal.Samples;

/**
 * The windows of a clip on which every method is scored. No method's output has a say in them.
 *
 * @param dropped how many others were left out, by reason
 */
public record Windows(List<Window> list, SortedMap<String, Integer> dropped) {
  static final String UNTRACKED = "skin not tracked, or frames missing";
  static final String NO_REFERENCE = "reference missing or flat";
  static final String NO_OXIMETER = "oximeter rate missing";

  public Windows {
    list = List.copyOf(list);
    dropped = Collections.unmodifiableSortedMap(new TreeMap<>(dropped));
  }

  /**
   * Cuts a window at every multiple of the step, counted from the first frame.
   *
   * @param contextSeconds how much more a method may see on each side
   * @param needsOximeter whether the reference rate is the oximeter's own
   */
  public static Windows cut(
      Clip clip,
      double windowSeconds,
      double stepSeconds,
      double contextSeconds,
      boolean needsOximeter) {
    double rateHz = clip.frames().rateHz();
    long count = Math.max(1, Math.round(windowSeconds * rateHz));
    double step = Math.max(1, stepSeconds * rateHz);
    int length = clip.frames().length();
    int context = (int) Math.min(length, Math.round(contextSeconds * rateHz));
    List<Span> usable = clip.usableSpans();
    List<Window> windows = new ArrayList<>();
    SortedMap<String, Integer> dropped = new TreeMap<>();
    for (int k = 0; Math.round(k * step) <= length - count; k++) {
      Span cut = new Span((int) Math.round(k * step), (int) count);
      Optional<Span> around =
          usable.stream()
              .filter(span -> span.from() <= cut.from() && cut.end() <= span.end())
              .findFirst();
      if (around.isEmpty()
          || !Samples.varies(clip.reference().slice(cut.from(), cut.count()).samples())) {
        boolean tracked = IntStream.range(cut.from(), cut.end()).allMatch(clip::tracked);
        dropped.merge(tracked ? NO_REFERENCE : UNTRACKED, 1, Integer::sum);
      } else if (needsOximeter && Double.isNaN(clip.oximeterBpm(cut.from(), cut.count()))) {
        dropped.merge(NO_OXIMETER, 1, Integer::sum);
      } else {
        int from = Math.max(around.get().from(), cut.from() - context);
        int end = Math.min(around.get().end(), cut.end() + context);
        windows.add(new Window(cut.from(), cut.count(), new Span(from, end - from)));
      }
    }
    return new Windows(windows, dropped);
  }
}
