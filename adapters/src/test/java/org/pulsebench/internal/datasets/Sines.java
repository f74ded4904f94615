package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.scoring.ScorerSettings;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.internal.synthetic.LayoutRecording;
import org.pulsebench.internal.video.Picture;

/** Tiny recordings whose whole frame pulses as a sine, so that no face model is needed. */
final class Sines {
  static final double BPM = 72;
  static final UbfcAdapter.Settings UBFC =
      new UbfcAdapter.Settings(RegionSettings.FRAME, "*", UbfcAdapter.Clock.LABELS);
  static final ViplAdapter.Settings VIPL =
      new ViplAdapter.Settings(RegionSettings.FRAME, "*", List.of(1, 2, 3), 0, 60);

  private static final int SIDE = 20;

  private Sines() {}

  static double pulse(double seconds) {
    return Math.sin(2 * Math.PI * BPM / 60 * seconds);
  }

  static double[] times(double seconds, double rateHz) {
    return IntStream.range(0, (int) Math.round(seconds * rateHz))
        .mapToDouble(i -> i / rateHz)
        .toArray();
  }

  static LayoutRecording take(int subject, double seconds, double fps) {
    return take(subject, times(seconds, fps), seconds);
  }

  static LayoutRecording take(int subject, double[] frames, double labelSeconds) {
    return new LayoutRecording(
        subject, frames, i -> picture(frames[i]), rateHz -> sensor(times(labelSeconds, rateHz)));
  }

  private static Picture picture(double seconds) {
    byte[] rgb = new byte[3 * SIDE * SIDE];
    Arrays.fill(rgb, (byte) Math.round(128 - 40 * pulse(seconds)));
    return new Picture(SIDE, SIDE, rgb);
  }

  private static Reference sensor(double[] times) {
    return new Reference(series(times, Sines::pulse), series(times, time -> BPM), true, List.of());
  }

  private static Series series(double[] times, DoubleUnaryOperator value) {
    return new Series(times, DoubleStream.of(times).map(value).toArray());
  }

  /** Writes lines that are separated by "|". */
  static Path write(Path file, String lines) {
    AtomicFile.write(file, lines.replace('|', '\n') + "\n");
    return file;
  }

  static Clip clip(Recording recording) {
    Traces traces = recording.readTraces();
    return Clip.of(traces, recording.readReference(traces), 30);
  }

  static Reference reference(Recording recording) {
    return recording.readReference(recording.readTraces());
  }

  /** The main region's green, turned so that it rises with blood volume. */
  static Signal green(Clip clip) {
    return new Signal(
        DoubleStream.of(clip.frames().region("face").green()).map(level -> -level).toArray(), 30);
  }

  static double bpm(Signal signal) {
    return new Scorer(ScorerSettings.DEFAULT).rhythm(signal).hrBpm();
  }

  /** Checks that video and reference show the same beats at the same times. */
  static void assertInStep(Recording recording) {
    Clip clip = clip(recording);
    Span usable = clip.usableSpans().get(0);
    Signal video = green(clip).slice(usable.from(), usable.count());
    Signal contact = clip.reference().slice(usable.from(), usable.count());

    assertThat(bpm(video)).isCloseTo(BPM, within(0.5));
    // One frame of lag would lower this to 0.969.
    assertThat(Samples.pearson(video.samples(), contact.samples())).isGreaterThan(0.99);
  }
}
