package org.pulsebench.api;

import java.util.Map;

/**
 * All that a method says about a trained model.
 *
 * @param rough a rough method's name, or {@code column NAME} for a ready-made signal
 * @param loss weights by loss name
 */
public record Recipe<S extends Record>(
    String rough, String region, S settings, Map<String, Double> loss, TrainSettings train) {}
