package org.pulsebench.internal.estimate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.pulsebench.api.Band;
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

  /** The figures, and the standardised waveform, which is NaN where there is none. */
  public record Result(Estimate estimate, Signal waveform) {}

  /** One ready-made signal alone. With no method to charge for them, its holes are gaps. */
  public static Traces onlyColumn(Traces traces, String column) {
    double[] values = Objects.requireNonNull(traces.columns().get(column));
    boolean[] present = new boolean[values.length];
    for (int i = 0; i < values.length; i++) {
      present[i] = Double.isFinite(values[i]);
    }
    return new Traces(
        traces.timesSeconds(), present, Map.of(), Map.of(column, values), traces.notes());
  }

  /** Estimates from traces that were read from {@code source}, which errors name. */
  public Result estimate(Path source, Traces traces) {
    EvenTraces even = EvenTraces.of(traces, rateHz(source, traces));
    if (Waveform.longEnough(even).isEmpty()) {
      throw tooShort(source);
    }
    Waveform waveform = Waveform.of(even, method, band);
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
              "%.1f s without tracked skin or values are left out; no interval spans a gap",
              seconds - tracked));
    }
    if (quality == 0) {
      notes.add(whyNoPulse(still, waveform));
      return new Result(
          new Estimate(
              Estimate.FORMAT,
              name,
              null,
              0,
              List.of(),
              null,
              null,
              null,
              null,
              seconds,
              waveform.seconds(),
              notes),
          waveform.signal());
    }
    if (waveform.seconds() >= IntervalSpectrum.LEAST_SECONDS
        && waveform.seconds() < SOUND_SECONDS) {
      notes.add("LF, HF and breathing rate are rough guides in under two minutes");
    }
    if (quality < SOUND_QUALITY) {
      notes.add("the pulse is faint, so noise inflates the variability figures");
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
      return "no pulse: the skin's colour barely changes, as in a photograph";
    }
    return waveform.stretches().isEmpty()
        ? "no pulse: the method's waveform is flat "
        : "no pulse: no rhythm stands out of the noise";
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
