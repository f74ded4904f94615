package org.pulsebench.internal.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.Band;
import org.pulsebench.api.InputException;

/**
 * The windows of a clip on which every method is scored. No method's output has a say in them.
 *
 * @param dropped how many others were left out, by reason
 */
public record Windows(List<Window> list, SortedMap<String, Integer> dropped) {
  static final String UNTRACKED = "skin not tracked, or frames missing";
  static final String NO_REFERENCE = "reference missing or flat";
  static final String NO_OXIMETER = "oximeter rate missing";
  static final String OUTSIDE_BAND = "reference rate outside protocol.heart_rate.band_bpm";
  static final String POOR_REFERENCE = "reference quality under protocol.min_reference_quality";
  static final String BEYOND_GAP = "part of a whole recording, cut off by a gap";

  /** A whole recording needs an unbroken stretch of this length. */
  private static final double LEAST_WHOLE_SECONDS = 4;

  /** Sensors and cameras seldom start together, so losing less than this at an end is no gap. */
  private static final double RAGGED_END_SECONDS = 1;

  public Windows {
    list = List.copyOf(list);
    dropped = Collections.unmodifiableSortedMap(new TreeMap<>(dropped));
  }

  /** Sliding windows under the default band. */
  public static Windows cut(
      Clip clip,
      double windowSeconds,
      double stepSeconds,
      double contextSeconds,
      boolean needsOximeter) {
    return cut(
        clip,
        new WindowRules(
            windowSeconds, stepSeconds, contextSeconds, false, needsOximeter, Band.DEFAULT, 0));
  }

  /**
   * Cuts a window at every multiple of the step, counted from the first frame. A whole recording's
   * one window is its longest unbroken stretch; what lies before it and what lies after it each
   * count as one window left out.
   *
   * @throws InputException if the rules ask for a waveform's rate, and the reference is a bare rate
   */
  public static Windows cut(Clip clip, WindowRules rules) {
    if (!rules.needsOximeter() && clip.hasOwnRates() && !clip.hasWaveform() && !clip.hasBeats()) {
      throw new InputException(
          "its reference is a heart rate with no waveform or beats; set"
              + " protocol.heart_rate.reference: oximeter to score against that rate");
    }
    double rateHz = clip.frames().rateHz();
    int length = clip.frames().length();
    int context = (int) Math.min(length, Math.round(rules.contextSeconds() * rateHz));
    List<Span> usable = clip.usableSpans();
    List<Span> cuts = rules.whole() ? whole(clip, usable) : sliding(length, rateHz, rules);
    ReferenceJudge judge = new ReferenceJudge(clip, rules);
    List<Window> windows = new ArrayList<>();
    SortedMap<String, Integer> dropped = new TreeMap<>();
    for (Span cut : cuts) {
      Optional<Span> around =
          usable.stream()
              .filter(span -> span.from() <= cut.from() && cut.end() <= span.end())
              .findFirst();
      Optional<String> objection =
          around.isEmpty() ? Optional.of(whatBreaks(clip, cut)) : judge.objection(cut);
      if (objection.isPresent()) {
        dropped.merge(objection.get(), 1, Integer::sum);
      } else {
        int from = Math.max(around.orElseThrow().from(), cut.from() - context);
        int end = Math.min(around.orElseThrow().end(), cut.end() + context);
        windows.add(new Window(cut.from(), cut.count(), new Span(from, end - from)));
      }
    }
    if (rules.whole() && !cuts.isEmpty()) {
      Stream.of(cuts.get(0).from(), length - cuts.get(0).end())
          .filter(lost -> lost > RAGGED_END_SECONDS * rateHz)
          .forEach(lost -> dropped.merge(BEYOND_GAP, 1, Integer::sum));
    }
    return new Windows(windows, dropped);
  }

  private static List<Span> sliding(int length, double rateHz, WindowRules rules) {
    long count = Math.max(1, Math.round(rules.windowSeconds() * rateHz));
    double step = Math.max(1, rules.stepSeconds() * rateHz);
    List<Span> cuts = new ArrayList<>();
    for (int k = 0; Math.round(k * step) <= length - count; k++) {
      cuts.add(new Span((int) Math.round(k * step), (int) count));
    }
    return cuts;
  }

  /** With no stretch that is long enough it is the broken recording, which is then left out. */
  private static List<Span> whole(Clip clip, List<Span> usable) {
    double least = LEAST_WHOLE_SECONDS * clip.frames().rateHz();
    return Stream.concat(
            usable.stream().max(Comparator.comparingInt(Span::count)).stream(),
            Stream.of(new Span(0, clip.frames().length())))
        .filter(span -> span.count() >= least)
        .limit(1)
        .toList();
  }

  private static String whatBreaks(Clip clip, Span cut) {
    return IntStream.range(cut.from(), cut.end()).allMatch(clip::tracked)
        ? NO_REFERENCE
        : UNTRACKED;
  }
}
