package org.pulsebench.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Band;
import org.pulsebench.api.Frames;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Beats;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.beats.Quality;
import org.pulsebench.internal.protocol.EvenTraces;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.scoring.Stitch;

/**
 * A method's output over a whole recording: its windows, stitched, wherever the skin was tracked.
 */
record Waveform(List<Stretch> stretches, int length, double rateHz) {
  /** Shorter stretches hold too few beats to tell a pulse from noise. */
  static final double LEAST_SECONDS = 4;

  private static final double WINDOW_SECONDS = 10;

  /** An unbroken part, which starts at sample {@code from} of the recording. */
  record Stretch(int from, Pulse pulse) {}

  static Waveform of(EvenTraces traces, Predictor method, Band band) {
    Frames frames = traces.frames();
    double rateHz = frames.rateHz();
    Stitch stitch = new Stitch(frames.length(), rateHz);
    for (Span span : longEnough(traces)) {
      int count = (int) Math.min(span.count(), Math.round(WINDOW_SECONDS * rateHz));
      int steps = (int) Math.ceil(2.0 * (span.count() - count) / count);
      for (int i = 0; i <= steps; i++) {
        int from = span.from() + (int) ((long) i * (span.count() - count) / Math.max(1, steps));
        Pulse pulse = Pulse.of(method.predict(frames.slice(from, count)), band);
        if (pulse != null) {
          stitch.add(from, pulse.wave().samples());
        }
      }
    }
    List<Stretch> stretches = new ArrayList<>();
    for (Span span : stitch.spans()) {
      Pulse pulse = Pulse.of(stitch.wave(span), band);
      if (pulse != null) {
        stretches.add(new Stretch(span.from(), pulse));
      }
    }
    return new Waveform(stretches, frames.length(), rateHz);
  }

  static List<Span> longEnough(EvenTraces traces) {
    return traces.trackedSpans().stream()
        .filter(span -> span.count() >= LEAST_SECONDS * traces.frames().rateHz())
        .toList();
  }

  double quality() {
    return Quality.of(stretches.stream().map(Stretch::pulse).toList());
  }

  /** The unbroken runs of three or more beats, on the recording's clock. */
  List<Beats> beats(Band band) {
    return stretches.stream()
        .flatMap(stretch -> stretch.pulse.beats().later(stretch.from / rateHz).unbroken().stream())
        .filter(beats -> beats.readable(band))
        .toList();
  }

  double seconds() {
    return stretches.stream().mapToDouble(stretch -> stretch.pulse.wave().seconds()).sum();
  }

  /** NaN between the stretches. */
  Signal signal() {
    double[] samples = new double[length];
    Arrays.fill(samples, Double.NaN);
    for (Stretch stretch : stretches) {
      double[] wave = stretch.pulse.wave().samples();
      System.arraycopy(wave, 0, samples, stretch.from, wave.length);
    }
    return new Signal(samples, rateHz);
  }
}
