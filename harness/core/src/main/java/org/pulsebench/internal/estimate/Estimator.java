package org.pulsebench.internal.estimate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.pulsebench.api.Band;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Signal;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.beats.Beats;
import org.pulsebench.internal.beats.IntervalSpectrum;
import org.pulsebench.internal.protocol.EvenTraces;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.scoring.Intervals;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.results.Rhythm;

/**
 * Reads the pulse of one recording that has no reference.
 *
 * @param name the method, as it is shown
 * @param witnesses for a trained model, untrained signals of which one must show a pulse too: a
 *     network draws a fine pulse from pure noise
 */
public record Estimator(String name, Predictor method, List<RoughSource> witnesses, Band band) {
  /** Faster sources are brought down to this rate, which holds every harmonic of a pulse. */
  private static final double MOST_HZ = 120;

  private static final double LEAST_HZ = 5;

  /** Under this quality, noise moves the beats by more than a heart does. */
  private static final double SOUND_QUALITY = 0.8;

  private static final double SOUND_SECONDS = 120;

  private static final String BRIEF =
      "LF, HF and breathing rate are rough guides in under two minutes";
  private static final String FAINT =
      "the pulse is faint, so noise inflates the variability figures";
  private static final String NO_PULSE = "no pulse: ";
  static final String NO_RHYTHM = NO_PULSE + "no rhythm stands out of the noise";

  /** The figures, and the standardised waveform, which is NaN where there is none. */
  public record Result(Estimate estimate, Signal waveform) {
    Result noting(String note) {
      return new Result(estimate.noting(note), waveform);
    }

    /** With no figures, and this as the reason in place of what was said about them. */
    Result withoutPulse(String why) {
      List<String> notes = new ArrayList<>(estimate.notes());
      notes.removeIf(note -> note.equals(BRIEF) || note.equals(FAINT) || note.startsWith(NO_PULSE));
      notes.add(why);
      return new Result(
          Estimate.noPulse(estimate.method(), estimate.seconds(), estimate.usedSeconds(), notes),
          waveform);
    }
  }

  /** Estimates from traces that were read from {@code source}, which errors name. */
  public Result estimate(Path source, Traces traces) {
    return estimate(source, traces, UnaryOperator.identity());
  }

  /** The traces at their own rate; an {@link InputException} if they cannot hold a pulse. */
  static EvenTraces even(Path source, Traces traces) {
    EvenTraces even = EvenTraces.of(traces, rateHz(source, traces));
    if (Waveform.longEnough(even).isEmpty()) {
      throw tooShort(source);
    }
    return even;
  }

  Result estimate(Path source, Traces traces, UnaryOperator<Frames> pixels) {
    EvenTraces even = even(source, traces);
    Waveform waveform =
        Waveform.of(new EvenTraces(pixels.apply(even.frames()), even.tracked()), method, band);
    boolean still = Stillness.isStill(even, band);
    List<Beats> beats = waveform.beats(band);
    double quality = still || beats.isEmpty() ? 0 : quality(waveform, even);
    double seconds = EvenTraces.seconds(traces.timesSeconds());
    List<String> notes = new ArrayList<>(traces.notes());
    double tracked =
        Waveform.longEnough(even).stream().mapToInt(Span::count).sum() / waveform.rateHz();
    if (seconds - tracked > EvenTraces.BRIDGE_SECONDS) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%.1f s without tracked skin or a usable signal are left out; no interval spans a gap",
              seconds - tracked));
    }
    if (quality == 0) {
      notes.add(whyNoPulse(still, waveform));
      return new Result(
          Estimate.noPulse(name, seconds, waveform.seconds(), notes), waveform.signal());
    }
    if (waveform.seconds() >= IntervalSpectrum.LEAST_SECONDS
        && waveform.seconds() < SOUND_SECONDS) {
      notes.add(BRIEF);
    }
    if (quality < SOUND_QUALITY) {
      notes.add(FAINT);
    }
    Rhythm rhythm = Intervals.rhythm(beats);
    return new Result(
        new Estimate(
            Estimate.FORMAT,
            name,
            rhythm.hrBpm(),
            quality,
            beats.stream()
                .flatMapToDouble(run -> Arrays.stream(run.timesSeconds()))
                .boxed()
                .toList(),
            rhythm.avnnMs(),
            rhythm.sdnnMs(),
            rhythm.rmssdMs(),
            IntervalSpectrum.of(beats),
            seconds,
            waveform.seconds(),
            notes),
        waveform.signal());
  }

  private double quality(Waveform waveform, EvenTraces traces) {
    double witnessed =
        witnesses.stream()
            .mapToDouble(rough -> Waveform.of(traces, rough::of, band).quality())
            .max()
            .orElse(1);
    return Math.min(waveform.quality(), witnessed);
  }

  private static String whyNoPulse(boolean still, Waveform waveform) {
    if (still) {
      return NO_PULSE + "the skin's colour barely changes, as in a photograph";
    }
    return waveform.stretches().isEmpty() ? NO_PULSE + "the method's waveform is flat" : NO_RHYTHM;
  }

  /** The source's own rate: the mean over its frames, leaving out the gaps. */
  private static double rateHz(Path source, Traces traces) {
    if (EvenTraces.seconds(traces.timesSeconds()) < Waveform.LEAST_SECONDS) {
      throw tooShort(source);
    }
    double interval =
        Arrays.stream(Samples.differences(traces.timesSeconds()))
            .filter(step -> step <= EvenTraces.BRIDGE_SECONDS)
            .average()
            .orElse(1);
    if (interval == 0 || Math.round(1 / interval) < LEAST_HZ) {
      throw new InputException(
          source,
          "has under " + (int) LEAST_HZ + " distinct times a second, which cannot show a pulse");
    }
    return Math.min(MOST_HZ, Math.rint(1 / interval));
  }

  private static InputException tooShort(Path source) {
    return new InputException(
        source,
        "is too short: a pulse needs an unbroken "
            + (int) Waveform.LEAST_SECONDS
            + " s of tracked skin or values");
  }
}
