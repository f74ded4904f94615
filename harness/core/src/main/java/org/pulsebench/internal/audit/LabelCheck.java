package org.pulsebench.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.beats.Quality;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.rough.Green;
import org.pulsebench.internal.rough.Pos;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Lag;

/**
 * Compares a label with the pulse in its video. A video with no clear pulse accuses no label.
 *
 * @param lagSeconds how far the label is behind; null if they agree too little to tell
 */
record LabelCheck(@Nullable Double lagSeconds, List<String> problems) {
  /** Shorter stretches match a stranger's pulse, or miss their own, by chance. */
  private static final double LEAST_SECONDS = 20;

  private static final double MOST_SECONDS = 300;
  private static final double WIDE_LAG_SECONDS = 5;
  private static final double CLEAR_QUALITY = 0.5;

  /** Signals that correlate less than this show nothing in common. */
  private static final double RELATED = 0.3;

  /** A lag beyond the protocol's limit must fit this much better than any within it. */
  private static final double BETTER = 0.15;

  private static final double OTHER_RATE_BPM = 8;

  /** One of the video's signals against the label. */
  private record Match(double quality, double bpm, Lag near, Lag wide) {}

  static LabelCheck of(Clip clip, Band band) {
    if (!clip.hasWaveform()) {
      return new LabelCheck(null, List.of());
    }
    double rateHz = clip.frames().rateHz();
    Span longest =
        clip.usableSpans().stream()
            .max(Comparator.comparingInt(Span::count))
            .orElse(new Span(0, 0));
    int count = (int) Math.min(longest.count(), MOST_SECONDS * rateHz);
    Pulse label = Pulse.of(clip.reference().slice(longest.from(), count), band);
    if (label == null) {
      return new LabelCheck(null, List.of());
    }
    List<Match> matches = matches(clip.frames().slice(longest.from(), count), label, band);
    Lag best =
        matches.stream()
            .map(Match::near)
            .max(Comparator.comparingDouble(Lag::pearson))
            .orElse(null);
    Double lagSeconds =
        clip.synchronised() && best != null && best.pearson() > RELATED ? best.seconds() : null;
    if (count < LEAST_SECONDS * rateHz) {
      return new LabelCheck(lagSeconds, List.of());
    }
    if (Quality.of(List.of(label)) == 0) {
      return new LabelCheck(lagSeconds, List.of("the label shows no clear pulse"));
    }
    Optional<String> stranger = stranger(matches, label.beats().bpm(), clip.synchronised());
    if (stranger.isPresent()) {
      return new LabelCheck(null, List.of(stranger.get()));
    }
    return matches.stream()
        .max(Comparator.comparingDouble(match -> match.wide.pearson()))
        .filter(
            match ->
                clip.synchronised()
                    && match.wide.pearson() > Math.max(RELATED, match.near.pearson()) + BETTER)
        .map(match -> shifted(match.wide.seconds()))
        .orElse(new LabelCheck(lagSeconds, List.of()));
  }

  private static LabelCheck shifted(double seconds) {
    return new LabelCheck(
        seconds,
        List.of(
            String.format(
                Locale.ROOT,
                "the label fits best at a lag of %.2f s, beyond the %.1f s that scoring and training make up for",
                seconds,
                Lag.LIMIT_SECONDS)));
  }

  /** The complaint, if some signal is clear and none agrees with the label. */
  private static Optional<String> stranger(
      List<Match> matches, double labelBpm, boolean synchronised) {
    Predicate<Match> sameRate = match -> Math.abs(match.bpm - labelBpm) <= OTHER_RATE_BPM;
    if (matches.stream()
        .anyMatch(synchronised ? match -> match.wide.pearson() > RELATED : sameRate)) {
      return Optional.empty();
    }
    return matches.stream()
        .filter(match -> match.quality >= CLEAR_QUALITY)
        .findFirst()
        .map(
            match ->
                String.format(
                    Locale.ROOT,
                    "the label may not belong to this video: it does not follow the video's clear pulse (label %.0f bpm, video %.0f bpm)",
                    labelBpm,
                    match.bpm));
  }

  private static List<Match> matches(Frames frames, Pulse label, Band band) {
    Signal truth = BandPass.pulse(label.wave(), band);
    List<Match> matches = new ArrayList<>();
    for (Signal signal : signals(frames, band)) {
      Pulse pulse = Pulse.of(signal, band);
      if (pulse != null) {
        Signal wave = BandPass.pulse(pulse.wave(), band);
        double wideSeconds = Math.min(WIDE_LAG_SECONDS, wave.seconds() / 5);
        matches.add(
            new Match(
                Quality.of(List.of(pulse)),
                pulse.beats().bpm(),
                Lag.between(wave, truth, Lag.LIMIT_SECONDS),
                Lag.between(wave, truth, wideSeconds)));
      }
    }
    return matches;
  }

  /** POS, green for the video that has one colour, and every ready-made signal. */
  private static List<Signal> signals(Frames frames, Band band) {
    List<Signal> signals = new ArrayList<>();
    if (!frames.regions().isEmpty()) {
      Rgb skin = frames.region(Contents.FACE);
      signals.add(new Pos().extract(skin, frames.rateHz(), band, new Pos().defaults()));
      signals.add(new Green().extract(skin, frames.rateHz(), band, new Green().defaults()));
    }
    frames.columns().keySet().forEach(name -> signals.add(frames.column(name)));
    return signals;
  }
}
