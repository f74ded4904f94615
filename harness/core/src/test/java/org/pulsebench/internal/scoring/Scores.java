package org.pulsebench.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.protocol.Windows;
import org.pulsebench.internal.rough.Pos;
import org.pulsebench.testing.Pulses;

/** Runs a method over a clip's 10 s windows, and scores it. */
final class Scores {
  private Scores() {}

  static Clip clip(DoubleUnaryOperator reference, double seconds) {
    double[] times = Pulses.times((int) (30 * seconds), 30);
    return Clip.of(Pulses.face(reference, times), Pulses.contact(reference, times), 30);
  }

  static ScoredRecording of(Clip clip, ScorerSettings settings, Function<Window, Signal> method) {
    List<Window> windows = Windows.cut(clip, 10, 1, 0, settings.needsOximeter()).list();
    assertThat(windows).isNotEmpty();
    return new Scorer(settings).score(clip, windows, windows.stream().map(method).toList());
  }

  static ScorerSettings by(Readout readout) {
    return new ScorerSettings(readout, Band.DEFAULT, ReferenceRate.WAVEFORM);
  }

  static Function<Window, Signal> copy(Clip clip) {
    return window -> clip.reference().slice(window.from(), window.count());
  }

  static Function<Window, Signal> wave(DoubleUnaryOperator wave) {
    return window -> Pulses.sampled(t -> wave.applyAsDouble(t + window.from() / 30.0), 10, 30);
  }

  static Function<Window, Signal> pos(Clip clip) {
    Pos pos = new Pos();
    return window ->
        pos.extract(
            clip.frames().slice(window.from(), window.count()).region("face"),
            clip.frames().rateHz(),
            Band.DEFAULT,
            pos.defaults());
  }
}
