package org.pulsebench.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Span;
import org.pulsebench.internal.protocol.Window;

/** Waveforms that never saw a recording, for each of its windows. */
final class ControlWaves {
  private ControlWaves() {}

  /** One stream of white noise, so that windows which overlap share their samples. */
  static List<Signal> noise(Clip clip, List<Window> windows, long seed) {
    Random random = new Random(seed);
    double[] samples = new double[clip.frames().length()];
    Arrays.setAll(samples, i -> random.nextGaussian());
    Signal noise = new Signal(samples, clip.frames().rateHz());
    return windows.stream().map(window -> noise.slice(window.from(), window.count())).toList();
  }

  /**
   * The longest stretch of another clip's reference. A window that would pass its end starts over,
   * and one that is longer than the stretch repeats it.
   */
  static List<Signal> borrowed(Clip other, List<Window> windows) {
    Span stretch =
        other.usableSpans().stream().max(Comparator.comparingInt(Span::count)).orElseThrow();
    double[] pulse = other.reference().slice(stretch.from(), stretch.count()).samples();
    List<Signal> waves = new ArrayList<>();
    for (Window window : windows) {
      int from = window.from() % Math.max(1, pulse.length - window.count() + 1);
      double[] samples = new double[window.count()];
      Arrays.setAll(samples, i -> pulse[(from + i) % pulse.length]);
      waves.add(other.reference().with(samples));
    }
    return waves;
  }
}
