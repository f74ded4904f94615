package org.pulsebench.internal.models.training;

import java.util.List;
import org.pulsebench.api.TrainSettings;

/** The schedules, with the constants of PyTorch's OneCycleLR and ReduceLROnPlateau. */
final class LearningRates {
  private static final double RISING_SHARE = 0.3;
  private static final double FIRST_SHARE = 1 / 25.0;
  private static final double LAST_SHARE = FIRST_SHARE / 1e4;
  private static final double LEAST_IMPROVEMENT = 1e-4;

  private LearningRates() {}

  /**
   * The rate for one step.
   *
   * @param step counted from 0 over the whole training
   * @param losses the watched loss of each finished epoch
   */
  static double at(TrainSettings train, long step, long steps, List<Double> losses) {
    return train.learningRate()
        * switch (train.schedule()) {
          case CONSTANT -> 1;
          case PLATEAU -> plateau(train.plateau(), losses);
          case ONE_CYCLE -> oneCycle(step, steps);
        };
  }

  private static double oneCycle(long step, long steps) {
    double peak = Math.max(0, RISING_SHARE * steps - 1);
    if (step < peak) {
      return cosine(FIRST_SHARE, 1, step / peak);
    }
    return cosine(1, LAST_SHARE, (step - peak) / Math.max(1, steps - 1 - peak));
  }

  private static double cosine(double from, double to, double share) {
    return to + (from - to) * (1 + StrictMath.cos(Math.PI * share)) / 2;
  }

  private static double plateau(TrainSettings.Plateau plateau, List<Double> losses) {
    double share = 1;
    double best = Double.MAX_VALUE;
    int stale = 0;
    for (double loss : losses) {
      if (loss < best - LEAST_IMPROVEMENT * Math.abs(best)) {
        best = loss;
        stale = 0;
      } else if (++stale > plateau.patience()) {
        share *= plateau.factor();
        stale = 0;
      }
    }
    return share;
  }
}
