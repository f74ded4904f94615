package org.pulsebench.internal.models.training;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.model.Adversary;
import org.pulsebench.model.Tensor;

/** Measures over an epoch whether an adversary does anything. It changes no weight. */
public final class AdversaryGauge {
  private static final double IDLE_SHARE = 0.05;
  private static final double CERTAIN_ACCURACY = 0.98;
  private static final double CHANCE_MARGIN = 0.01;

  private final double boundary;
  private DoubleSummaryStatistics accuracy = new DoubleSummaryStatistics();
  private double adversarialNorms;
  private double otherNorms;

  AdversaryGauge(Adversary adversary) {
    boundary = adversary == Adversary.LEAST_SQUARES ? 0.5 : 0;
  }

  /** Takes scores from before the discriminator learns from them. Real and fake count alike. */
  public void scored(Tensor real, Tensor fake) {
    accuracy.accept((takenForReal(real) + 1 - takenForReal(fake)) / 2);
  }

  /** Takes the lengths of two parts of the estimator's gradient. */
  void pulled(double adversarialNorm, double otherNorm) {
    adversarialNorms += adversarialNorm;
    otherNorms += otherNorm;
  }

  /** Ends an epoch. Without an adversary it adds nothing. */
  void drainInto(TrainingCurves curves) {
    if (accuracy.getCount() > 0) {
      double all = adversarialNorms + otherNorms;
      curves.add(TrainingHistory.DISCRIMINATOR_ACCURACY, accuracy.getAverage());
      curves.add(TrainingHistory.ADVERSARIAL_SHARE, all > 0 ? adversarialNorms / all : 0);
    }
    accuracy = new DoubleSummaryStatistics();
    adversarialNorms = 0;
    otherNorms = 0;
  }

  /** Judges the second half of a training, when the game has had time to settle. */
  static List<String> warnings(Map<String, List<Double>> curves) {
    DoubleSummaryStatistics told = late(curves.get(TrainingHistory.DISCRIMINATOR_ACCURACY));
    if (told.getCount() == 0) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    if (late(curves.get(TrainingHistory.ADVERSARIAL_SHARE)).getAverage() < IDLE_SHARE) {
      warnings.add(
          "the adversary is idle: it gave under 5 % of the generator's gradient in the second half"
              + " of training, so this is close to a supervised model; raise loss.adversarial to"
              + " test a GAN");
    }
    if (told.getAverage() > CERTAIN_ACCURACY) {
      warnings.add(
          "the adversarial game has collapsed: the discriminator told over 98 % of real and"
              + " generated samples apart in the second half of training, so the generator does"
              + " not fool it");
    } else if (told.getMin() > 0.5 - CHANCE_MARGIN && told.getMax() < 0.5 + CHANCE_MARGIN) {
      warnings.add(
          "the discriminator has collapsed, or has nothing to find: it stayed within 1 % of chance"
              + " throughout the second half of training");
    }
    return warnings;
  }

  private static DoubleSummaryStatistics late(@Nullable List<Double> curve) {
    return curve == null
        ? new DoubleSummaryStatistics()
        : curve.stream().skip(curve.size() / 2).mapToDouble(value -> value).summaryStatistics();
  }

  private double takenForReal(Tensor scores) {
    float[] values = scores.values();
    int real = 0;
    for (float value : values) {
      real += value > boundary ? 1 : 0;
    }
    return (double) real / values.length;
  }
}
