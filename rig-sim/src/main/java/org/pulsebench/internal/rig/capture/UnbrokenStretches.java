package org.pulsebench.internal.rig.capture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Series;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.beats.Pulse;
import org.pulsebench.internal.beats.Quality;
import org.pulsebench.internal.signal.Resampler;
import org.pulsebench.internal.signal.Spline;

/** Finds the parts of a sensor's waveform that can be measured. */
final class UnbrokenStretches {
  /** A gap of a few samples is bridged. A longer one could hide a notch or a beat. */
  private static final double BRIDGED_SECONDS = 0.055;

  private UnbrokenStretches() {}

  /** Each unbroken stretch of the series that is long enough. */
  static List<Signal> of(Series series, double rateHz, double minSeconds) {
    return Resampler.runs(series, BRIDGED_SECONDS).stream()
        .map(run -> evenly(run, rateHz))
        .filter(stretch -> stretch.seconds() >= minSeconds)
        .toList();
  }

  /** Null when the stretch shows no pulse, as from a sensor that nobody wears. */
  static @Nullable Pulse pulse(Signal stretch) {
    Pulse pulse = Pulse.of(stretch, Band.DEFAULT);
    return pulse != null && pulse.beats().readable(Band.DEFAULT) && Quality.of(List.of(pulse)) > 0
        ? pulse
        : null;
  }

  private static Signal evenly(Series run, double rateHz) {
    double[] times = run.timesSeconds();
    int length = (int) Math.round((times[times.length - 1] - times[0]) * rateHz) + 1;
    return new Signal(
        Spline.through(times, run.values()).sample(times[0], 1 / rateHz, length), rateHz);
  }
}
