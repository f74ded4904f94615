package org.pulsebench.internal.beats;

import java.util.Arrays;
import java.util.List;
import org.pulsebench.api.Band;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Samples;
import org.pulsebench.internal.signal.Spectrum;
import org.pulsebench.internal.signal.Spline;

/**
 * How clearly a waveform holds a pulse, judged without a reference: 0 for what noise achieves, and
 * near 1 for a clean pulse. A steady pulse shows in the spectrum even when it is faint, and an
 * irregular one in the likeness of its beats, so the better of the two signs counts.
 */
public final class Quality {
  private static final double BLOCK_SECONDS = 10;
  private static final double PEAK_HZ = 0.08;
  private static final double FLANK_FROM_HZ = 0.2;
  private static final double FLANK_TO_HZ = 0.6;
  private static final int BEAT_POINTS = 24;

  private Quality() {}

  /** The quality of one window alone; 0 if it is flat or not finite. */
  public static double ofWindow(Signal window, Band band) {
    Pulse pulse = Pulse.of(window, band);
    return pulse == null ? 0 : of(List.of(pulse));
  }

  /** The quality of some stretches of one recording, taken together. */
  public static double of(List<Pulse> stretches) {
    double blocks =
        stretches.stream().mapToDouble(pulse -> pulse.wave().seconds()).sum() / BLOCK_SECONDS;
    // What simulated noise of this length, white to brown, stays under about 99 times in 100.
    double chanceContrast = Math.exp(0.55 + 2 / Math.sqrt(blocks));
    double chanceLikeness = Math.exp(-0.1 + 1.2 / Math.sqrt(blocks));
    return Math.max(
        beyond(contrast(stretches), chanceContrast), beyond(likeness(stretches), chanceLikeness));
  }

  private static double beyond(double ratio, double chance) {
    return ratio > chance ? 1 - chance / ratio : 0;
  }

  /** The spectrum at the beats' rate over the spectrum on its flanks, pooled over blocks. */
  private static double contrast(List<Pulse> stretches) {
    double peak = 0;
    double floor = 0;
    for (Pulse pulse : stretches) {
      Signal even = AmplitudeLeveller.evened(pulse.wave());
      int block = (int) Math.min(even.length(), BLOCK_SECONDS * even.rateHz());
      int steps = (int) Math.ceil(2.0 * (even.length() - block) / block);
      for (int i = 0; i <= steps; i++) {
        int from = (int) ((long) i * (even.length() - block) / Math.max(1, steps));
        double[] intervals =
            pulse
                .beats()
                .within(from / even.rateHz(), (from + block) / even.rateHz())
                .intervalsSeconds();
        if (intervals.length >= 2) {
          Spectrum spectrum = Spectrum.of(even.slice(from, block), Pulse.TAPER);
          double hz = 1 / Samples.mean(intervals);
          peak += spectrum.powerBetween(hz - PEAK_HZ, hz + PEAK_HZ) / (2 * PEAK_HZ);
          floor += floor(spectrum, hz);
        }
      }
    }
    return peak / floor;
  }

  /**
   * The flanks' geometric mean cancels the noise's slope, unless a filter has emptied the lower.
   */
  private static double floor(Spectrum spectrum, double hz) {
    double reach = Math.max(FLANK_FROM_HZ + PEAK_HZ, Math.min(FLANK_TO_HZ, hz - FLANK_FROM_HZ));
    double below = spectrum.powerBetween(hz - reach, hz - FLANK_FROM_HZ);
    double above = spectrum.powerBetween(hz + FLANK_FROM_HZ, hz + reach);
    return Math.max(above, Math.sqrt(below * above)) / (reach - FLANK_FROM_HZ);
  }

  /** The power of the mean beat over the power of each beat's departure from it. */
  static double likeness(List<Pulse> stretches) {
    double[] sum = new double[BEAT_POINTS];
    int count = 0;
    for (Pulse pulse : stretches) {
      Spline spline = Spline.through(pulse.wave().samples());
      double[] times = pulse.beats().timesSeconds();
      double rateHz = pulse.wave().rateHz();
      for (int i = 1; i < times.length; i++, count++) {
        double[] beat =
            Samples.standardised(
                spline.sample(
                    times[i - 1] * rateHz,
                    (times[i] - times[i - 1]) * rateHz / BEAT_POINTS,
                    BEAT_POINTS));
        Arrays.setAll(sum, k -> sum[k] + beat[k]);
      }
    }
    double shared = Samples.dot(sum, sum) / BEAT_POINTS / count / count;
    return count < 3 ? 0 : shared / Math.abs(1 - shared);
  }
}
