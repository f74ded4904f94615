package org.pulsebench.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.protocol.BeatRuns;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.EvenTraces;
import org.pulsebench.internal.protocol.RateReadings;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.protocol.Stalls;

/**
 * Counts and places the breaks that cost a recording windows, and the samples that were bridged.
 */
record GapCheck(int count, List<String> problems) {
  private record Gap(double fromSeconds, double toSeconds) {
    double seconds() {
      return toSeconds - fromSeconds;
    }
  }

  private record Kind(String what, List<Gap> gaps) {}

  static GapCheck of(Traces traces, Reference reference, Clip clip) {
    double[] times = traces.timesSeconds();
    List<Kind> kinds =
        List.of(
            new Kind("frames are missing", between(times, EvenTraces.BRIDGE_SECONDS)),
            new Kind("the video is frozen on one frame", around(Stalls.in(traces), times)),
            new Kind(
                "the skin is not tracked",
                around(Span.where(times.length, i -> !traces.tracked()[i]), times)),
            new Kind("the label is missing, off the skin or stuck", inLabel(reference, clip)));
    List<String> problems = new ArrayList<>();
    kinds.stream().filter(kind -> !kind.gaps.isEmpty()).forEach(kind -> problems.add(text(kind)));
    problems.addAll(EvenTraces.misreadNotes(traces));
    problems.addAll(clip.sensor().notes("the label"));
    return new GapCheck(kinds.stream().mapToInt(kind -> kind.gaps.size()).sum(), problems);
  }

  /** Gaps between the label's first and last stamps; its length is checked on its own. */
  private static List<Gap> inLabel(Reference reference, Clip clip) {
    Series rates = reference.oximeterBpm();
    if (clip.hasBeats()) {
      List<double[]> runs = BeatRuns.of(reference.beatRunsSeconds()).runs();
      return IntStream.range(1, runs.size())
          .mapToObj(i -> new Gap(runs.get(i - 1)[runs.get(i - 1).length - 1], runs.get(i)[0]))
          .toList();
    }
    if (!clip.hasWaveform() && rates != null) {
      return between(stamps(rates, RateReadings::isRate), RateReadings.standsSeconds(rates));
    }
    return between(stamps(clip.sensor().series(), Double::isFinite), Clip.REFERENCE_GAP_SECONDS);
  }

  /** The times of the valid samples, and of both ends. */
  private static double[] stamps(Series series, DoublePredicate valid) {
    return IntStream.range(0, series.length())
        .filter(i -> i == 0 || i == series.length() - 1 || valid.test(series.values()[i]))
        .mapToDouble(i -> series.timesSeconds()[i])
        .toArray();
  }

  private static List<Gap> between(double[] times, double longestSeconds) {
    return IntStream.range(1, times.length)
        .filter(i -> times[i] - times[i - 1] > longestSeconds)
        .mapToObj(i -> new Gap(times[i - 1], times[i]))
        .toList();
  }

  private static List<Gap> around(List<Span> frames, double[] times) {
    return frames.stream()
        .map(
            span ->
                new Gap(
                    times[Math.max(0, span.from() - 1)],
                    times[Math.min(times.length - 1, span.end())]))
        .filter(gap -> gap.seconds() > EvenTraces.BRIDGE_SECONDS)
        .toList();
  }

  private static String text(Kind kind) {
    return String.format(
        Locale.ROOT,
        "%s for %.1f s in %s from %.1f s; windows that touch a gap are left out",
        kind.what,
        kind.gaps.stream().mapToDouble(Gap::seconds).sum(),
        kind.gaps.size() == 1 ? "a gap" : kind.gaps.size() + " gaps, the first",
        kind.gaps.get(0).fromSeconds);
  }
}
