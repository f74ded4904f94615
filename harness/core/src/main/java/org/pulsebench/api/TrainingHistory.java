package org.pulsebench.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What happened in one training.
 *
 * @param curves a value per epoch for each loss term, and for the validation loss
 * @param chosenEpoch the epoch whose weights were kept, counted from 1
 * @param labelLagsSeconds how far each recording's label was behind its video
 * @param steps the updates that the scored network took; null if they were not counted
 * @param warnings sentences about the training, such as that its adversary was idle. They name no
 *     method, and are the same for every fold and seed that has the fault
 */
public record TrainingHistory(
    Map<String, List<Double>> curves,
    int chosenEpoch,
    Map<String, Double> labelLagsSeconds,
    @Nullable Long steps,
    @Nullable List<String> warnings) {
  /** The curve of the share of real and generated samples that the discriminator told right. */
  public static final String DISCRIMINATOR_ACCURACY = "discriminator_accuracy";

  /** The curve of the adversarial term's share, from 0 to 1, of the scored network's gradient. */
  public static final String ADVERSARIAL_SHARE = "adversarial_gradient_share";

  public TrainingHistory {
    warnings = warnings == null ? List.of() : List.copyOf(warnings);
  }

  public TrainingHistory(
      Map<String, List<Double>> curves, int chosenEpoch, Map<String, Double> labelLagsSeconds) {
    this(curves, chosenEpoch, labelLagsSeconds, null, List.of());
  }

  @Override
  public List<String> warnings() {
    return warnings == null ? List.of() : warnings;
  }
}
