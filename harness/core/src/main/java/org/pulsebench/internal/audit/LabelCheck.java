package org.pulsebench.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.beats.Quality;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Lag;

/** Compares a label with the pulse in its video. A video with no clear pulse accuses no label. */
final class LabelCheck {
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

  private static final String UPSIDE_DOWN =
      "the label looks upside down: its beats fall faster than they rise, as a sensor's raw counts"
          + " do; set inverted: true for this dataset";

  /**
   * What was found.
   *
   * @param lagSeconds how far the label is behind; null if they agree too little to tell, or drift
   * @param clock null unless the label's clock needs a correction
   */
  record Verdict(@Nullable Double lagSeconds, @Nullable ClockError clock, List<String> problems) {
    static final Verdict NOTHING = new Verdict(null, null, List.of());
  }

  /** One of the video's signals against the label. */
  private record Match(double quality, double bpm, Lag near, Lag wide) {}

  private final Clip clip;
  private final Band band;
  private final boolean corrected;
  private final boolean upsideDown;
  private final Span longest;

  private LabelCheck(Clip clip, Band band, boolean corrected) {
    this.clip = clip;
    this.band = band;
    this.corrected = corrected;
    this.upsideDown = Polarity.isUpsideDown(clip.reference(), band);
    Span span =
        clip.usableSpans().stream()
            .max(Comparator.comparingInt(Span::count))
            .orElse(new Span(0, 0));
    this.longest =
        new Span(span.from(), (int) Math.min(span.count(), MOST_SECONDS * clip.frames().rateHz()));
  }

  /**
   * A label that is upside down is named as that, and then compared the right way up.
   *
   * @param corrected whether {@code dataset.csv} has already moved the label's clock
   */
  static Verdict of(Clip clip, Band band, boolean corrected) {
    LabelCheck check = new LabelCheck(clip, band, corrected);
    Verdict verdict = check.drift().orElseGet(check::steady);
    List<String> problems = new ArrayList<>(verdict.problems);
    if (check.upsideDown) {
      problems.add(0, UPSIDE_DOWN);
    }
    return new Verdict(verdict.lagSeconds, verdict.clock, problems);
  }

  private Optional<Verdict> drift() {
    if (!clip.synchronised() || !(clip.hasWaveform() || clip.hasBeats())) {
      return Optional.empty();
    }
    Frames frames = clip.frames();
    List<Span> spans = clip.usableSpans();
    Signal label = VideoPulses.pieced(frames, spans, this::label, band);
    return VideoPulses.sources(frames, band).stream()
        .map(
            source ->
                VideoPulses.pieced(
                    frames,
                    spans,
                    span -> source.apply(frames.slice(span.from(), span.count())),
                    band))
        .flatMap(video -> DriftFit.between(video, label).stream())
        .max(Comparator.comparingDouble(DriftFit::pearson))
        .map(this::drifting);
  }

  private Verdict drifting(DriftFit fit) {
    ClockError error = ClockError.ofLag(fit.lagSeconds(), fit.slope());
    String problem =
        String.format(
            Locale.ROOT,
            "the label's clock and the video's drift apart by %.2f %%, from an offset of %.2f s at"
                + " the first frame to %.2f s at the last (positive: the label is behind); %s",
            100 * Math.abs(fit.slope()),
            fit.lagSeconds(),
            fit.lagSeconds() + fit.slope() * clip.reference().seconds(),
            error.advice(corrected));
    return new Verdict(null, error, List.of(problem));
  }

  /** The checks of a label whose lag does not change. */
  private Verdict steady() {
    Signal wave = label(longest);
    Pulse label = clip.hasWaveform() ? Pulse.of(wave, band) : null;
    boolean longEnough = wave.seconds() >= LEAST_SECONDS;
    if (label == null) {
      return clip.hasWaveform() || !longEnough ? Verdict.NOTHING : withoutWaveform(wave);
    }
    List<Match> matches = matches(label.wave());
    Double lagSeconds =
        matches.stream()
            .map(Match::near)
            .max(Comparator.comparingDouble(Lag::pearson))
            .filter(best -> clip.synchronised() && best.pearson() > RELATED)
            .map(Lag::seconds)
            .orElse(null);
    Verdict sound = new Verdict(lagSeconds, null, List.of());
    if (!longEnough) {
      return sound;
    }
    if (Quality.of(List.of(label)) == 0) {
      return new Verdict(lagSeconds, null, List.of("the label shows no clear pulse"));
    }
    return stranger(matches, label.beats().bpm(), clip.synchronised())
        .or(() -> shifted(matches))
        .orElse(sound);
  }

  /** An ECG's beat comes well before the pulse, so these are compared by their rate alone. */
  private Verdict withoutWaveform(Signal wave) {
    double bpm = clip.oximeterBpm(longest.from(), longest.count());
    return Double.isNaN(bpm)
        ? Verdict.NOTHING
        : stranger(matches(wave), bpm, false).orElse(Verdict.NOTHING);
  }

  private Optional<Verdict> shifted(List<Match> matches) {
    return matches.stream()
        .max(Comparator.comparingDouble(match -> match.wide.pearson()))
        .filter(
            match ->
                clip.synchronised()
                    && match.wide.pearson() > Math.max(RELATED, match.near.pearson()) + BETTER)
        .map(
            match -> {
              ClockError error = ClockError.ofLag(match.wide.seconds(), 0);
              String problem =
                  String.format(
                      Locale.ROOT,
                      "the label fits best at a lag of %.2f s, beyond the %.1f s that scoring and"
                          + " training make up for; %s",
                      match.wide.seconds(),
                      Lag.LIMIT_SECONDS,
                      error.advice(corrected));
              return new Verdict(match.wide.seconds(), error, List.of(problem));
            });
  }

  /** The complaint, if some signal is clear and none agrees with the label. */
  private static Optional<Verdict> stranger(List<Match> matches, double labelBpm, boolean byShape) {
    Predicate<Match> sameRate = match -> Math.abs(match.bpm - labelBpm) <= OTHER_RATE_BPM;
    if (matches.stream().anyMatch(byShape ? match -> match.wide.pearson() > RELATED : sameRate)) {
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
                    match.bpm))
        .map(problem -> new Verdict(null, null, List.of(problem)));
  }

  private List<Match> matches(Signal label) {
    Frames frames = clip.frames().slice(longest.from(), longest.count());
    Signal truth = BandPass.pulse(label, band);
    List<Match> matches = new ArrayList<>();
    for (Function<Frames, Signal> source : VideoPulses.sources(frames, band)) {
      Pulse pulse = Pulse.of(source.apply(frames), band);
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

  /** The upright waveform; for beats, a cosine that peaks at each; zeros for a bare rate. */
  private Signal label(Span span) {
    double[] samples = span.of(clip.reference().samples());
    double[] beats = clip.beatsSeconds(span.from(), span.count());
    if (clip.hasWaveform()) {
      Arrays.setAll(samples, i -> upsideDown ? -samples[i] : samples[i]);
      return clip.reference().with(samples);
    }
    Arrays.fill(samples, 0);
    for (int i = 0, next = 1; i < samples.length && next < beats.length; i++) {
      double seconds = i / clip.frames().rateHz();
      next += seconds >= beats[next] && next < beats.length - 1 ? 1 : 0;
      samples[i] =
          Math.cos(2 * Math.PI * (seconds - beats[next - 1]) / (beats[next] - beats[next - 1]));
    }
    return clip.reference().with(samples);
  }
}
