package org.pulsebench.internal.models.windows;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.pulsebench.api.Signal;
import org.pulsebench.api.TrainingClip;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.beats.BeatFinder;
import org.pulsebench.internal.signal.BandPass;
import org.pulsebench.internal.signal.Lag;

/**
 * A clip with what is computed once for all its windows.
 *
 * @param rough the rough signal of the whole clip
 * @param lagSeconds how far the label is behind the video
 * @param beatsSeconds the label's beats, on the label's clock
 */
public record AlignedClip(
    TrainingClip clip, Signal rough, double lagSeconds, double[] beatsSeconds) {

  /** Clips shorter than this hold no beat to align by. */
  private static final double LEAST_SECONDS = 0.5;

  private record Piece(TrainingClip clip, Signal rough) {
    Piece slice(int from, int count) {
      return new Piece(
          new TrainingClip(
              clip.recording(),
              clip.subject(),
              clip.frames().slice(from, count),
              clip.reference().slice(from, count),
              clip.ratesBpm() == null ? null : clip.ratesBpm().slice(from, count)),
          rough.slice(from, count));
    }
  }

  /** Gives all clips of a recording the lag that its longest one shows. */
  public static List<AlignedClip> align(List<TrainingClip> clips, TrainingJob job) {
    List<Piece> pieces =
        clips.stream()
            .flatMap(clip -> finite(new Piece(clip, job.rough().of(clip.frames()))).stream())
            .filter(piece -> piece.rough().seconds() >= LEAST_SECONDS)
            .toList();
    Map<String, Double> lags = new HashMap<>();
    for (Piece piece :
        pieces.stream().sorted(Comparator.comparingInt(each -> -each.rough().length())).toList()) {
      lags.computeIfAbsent(
          piece.clip().recording(),
          unused ->
              piece.clip().ratesBpm() != null
                  ? 0
                  : lag(piece.rough(), piece.clip().reference(), job));
    }
    return pieces.stream()
        .map(
            piece ->
                new AlignedClip(
                    piece.clip(),
                    piece.rough(),
                    requireNonNull(lags.get(piece.clip().recording())),
                    piece.clip().ratesBpm() != null
                        ? new double[0]
                        : BeatFinder.find(piece.clip().reference(), job.band())))
        .toList();
  }

  /** A ready-made rough signal may have gaps; training uses the stretches between them. */
  private static List<Piece> finite(Piece whole) {
    double[] samples = whole.rough().samples();
    List<Piece> pieces = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= samples.length; end++) {
      if (end == samples.length || !Double.isFinite(samples[end])) {
        if (end > start) {
          pieces.add(end - start == samples.length ? whole : whole.slice(start, end - start));
        }
        start = end + 1;
      }
    }
    return pieces;
  }

  private static double lag(Signal rough, Signal reference, TrainingJob job) {
    return Lag.between(
            BandPass.pulse(rough, job.band()),
            BandPass.pulse(reference, job.band()),
            job.train().maxLagSeconds())
        .seconds();
  }

  public boolean hasWaveform() {
    return clip.ratesBpm() == null;
  }

  int length() {
    return clip.frames().length();
  }

  double rateHz() {
    return clip.frames().rateHz();
  }

  /** The first sample whose label lies within the clip, if a window then still fits. */
  double first(int window) {
    return Math.min(Math.max(0, -lagSamples()), length() - window);
  }

  /** The last such sample. */
  double last(int window) {
    return Math.max(length() - 1 - Math.max(0, lagSamples()), first(window) + window - 1);
  }

  Signal label(double start, double speed, int window) {
    return clip.reference()
        .with(
            new WindowSampler(start + lagSamples(), speed, window).of(clip.reference().samples()));
  }

  /** The label's heart rate over some samples, from the beats nearest to their ends. */
  OptionalDouble bpm(double start, double samples) {
    Signal rates = clip.ratesBpm();
    if (rates != null) {
      int from = Math.max(0, (int) start);
      return Arrays.stream(rates.samples(), from, Math.min(length(), from + (int) samples))
          .filter(bpm -> bpm > 0 && Double.isFinite(bpm))
          .average();
    }
    int first = nearestBeat(start);
    int last = nearestBeat(start + samples);
    if (last == first && last + 1 < beatsSeconds.length) {
      last++;
    } else if (last == first) {
      first--;
    }
    return first < 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(60 * (last - first) / (beatsSeconds[last] - beatsSeconds[first]));
  }

  private int nearestBeat(double sample) {
    double seconds = sample / rateHz() + lagSeconds;
    int found = Arrays.binarySearch(beatsSeconds, seconds);
    int next = Math.min(found < 0 ? -found - 1 : found, beatsSeconds.length - 1);
    return next > 0 && seconds - beatsSeconds[next - 1] < beatsSeconds[next] - seconds
        ? next - 1
        : Math.max(0, next);
  }

  private double lagSamples() {
    return lagSeconds * rateHz();
  }
}
