package org.pulsebench.internal.beats;

import java.util.List;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.signal.Spectrum;
/**
 * How clearly a waveform holds a pulse, judged without a reference: 0 for what noise achieves, and
 * near 1 for a clean pulse. It rests on how far the spectrum at the beats' rate stands above the
 * spectrum on both sides, which the colour of the noise hardly affects.
 */
public final class Quality {
  private static final double BLOCK_SECONDS = 10;
  private static final double PEAK_HZ = 0.08;
  private static final double FLANK_FROM_HZ = 0.2;
  private static final double FLANK_TO_HZ = 0.55;

  /** One clean block cannot vouch for many noisy ones. */
  private static final double MOST_LOG_CONTRAST = 6;

  private Quality() {}

  /** The quality of some stretches of one recording, taken together. */
  public static double of(List<Pulse> stretches) {
    double seconds = stretches.stream().mapToDouble(pulse -> pulse.wave().seconds()).sum();
    double contrast = stretches.stream().mapToDouble(pulse -> logContrast(pulse) * pulse.wave().seconds() / seconds).sum();
    return seconds > 0 ? Math.max(0, 1 - Math.exp(chance(seconds) - contrast)) : 0;
  }

  /** The log contrast that simulated noise of some length stays under 99 times in 100. */
  private static double chance(double seconds) {
    return 0.5 + 1.6 / Math.sqrt(seconds / BLOCK_SECONDS);
  }

  public static double logContrast(Pulse pulse) {
    Signal even = Loudness.evened(pulse.wave());
    int block = (int) Math.min(even.length(), BLOCK_SECONDS * even.rateHz());
    int steps = (int) Math.ceil(2.0 * (even.length() - block) / block);
    double sum = 0;
    for (int i = 0; i <= steps; i++) {
      int from = (int) ((long) i * (even.length() - block) / Math.max(1, steps));
      double bpm = pulse.beats().within(from / even.rateHz(), (from + block) / even.rateHz()).bpm();
      sum += Double.isNaN(bpm) ? 0 : logContrast(Spectrum.of(even.slice(from, block), Pulse.TAPER), bpm / 60);
    }
    return sum / (steps + 1);
  }

  private static double logContrast(Spectrum spectrum, double hz) {
    double flankTo = Math.max(FLANK_FROM_HZ + PEAK_HZ, Math.min(FLANK_TO_HZ, hz - FLANK_FROM_HZ));
    double peak = spectrum.powerBetween(hz - PEAK_HZ, hz + PEAK_HZ) / (2 * PEAK_HZ);
    double below = spectrum.powerBetween(hz - flankTo, hz - FLANK_FROM_HZ);
    double above = spectrum.powerBetween(hz + FLANK_FROM_HZ, hz + flankTo);
    double floor = Math.max(below, above) / (flankTo - FLANK_FROM_HZ);
    return peak > 0 ? Math.min(MOST_LOG_CONTRAST, Math.log(peak / floor)) : 0;
  }
}
