package org.pulsebench.internal.models.windows;

import java.util.Arrays;
import java.util.Random;
import org.pulsebench.api.Band;
import org.pulsebench.api.TrainSettings;

/** Draws the factor by which a training window is sped up, and with it the heart rate. */
final class SpeedSampler {
  private static final double BIN_BPM = 10;
  private static final int CANDIDATES = 8;

  private final TrainSettings.Augment augment;
  private final Band band;
  private final double[] density;

  /** Takes the heart rates of all training windows, to find which rates stretching leaves rare. */
  SpeedSampler(TrainSettings.Augment augment, Band band, double[] ratesBpm) {
    this.augment = augment;
    this.band = band;
    density = new double[(int) (band.highBpm() / BIN_BPM) + 1];
    // A floor keeps a rate that only one window reaches from taking all of that window's draws.
    Arrays.fill(density, 0.1 / density.length);
    for (double bpm : ratesBpm) {
      for (int i = 0; i < CANDIDATES; i++) {
        double speed = at((i + 0.5) / CANDIDATES, bpm, augment.stretchMax());
        density[bin(bpm * speed)] += 1.0 / CANDIDATES / ratesBpm.length;
      }
    }
  }

  /**
   * Draws a speed that keeps the rate within the band.
   *
   * @param fastest the speed at which the window would use up its whole clip
   */
  double draw(double bpm, double fastest, Random random) {
    double chosen = 1;
    double total = 0;
    for (int i = 0; i < (augment.balanceRates() ? CANDIDATES : 1); i++) {
      double speed = at(random.nextDouble(), bpm, fastest);
      double weight = 1 / density[bin(bpm * speed)];
      total += weight;
      if (random.nextDouble() * total <= weight) {
        chosen = speed;
      }
    }
    return chosen;
  }

  private double at(double share, double bpm, double fastest) {
    double low = Math.min(1, Math.max(augment.stretchMin(), band.lowBpm() / bpm));
    double high =
        Math.max(1, Math.min(Math.min(augment.stretchMax(), fastest), band.highBpm() / bpm));
    return low + share * (high - low);
  }

  private int bin(double bpm) {
    return Math.min(density.length - 1, (int) (bpm / BIN_BPM));
  }
}
