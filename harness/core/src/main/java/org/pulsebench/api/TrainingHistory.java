package org.pulsebench.api;

import java.util.List;
import java.util.Map;

/**
 * What happened in one training.
 *
 * @param curves a value per epoch for each loss term, and for the validation loss
 * @param chosenEpoch the epoch whose weights were kept, counted from 1
 * @param labelLagsSeconds how far each recording's label was behind its video
 */
public record TrainingHistory(
    Map<String, List<Double>> curves, int chosenEpoch, Map<String, Double> labelLagsSeconds) {}
