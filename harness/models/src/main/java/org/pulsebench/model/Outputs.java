package org.pulsebench.model;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.pulsebench.api.Band;

/**
 * What a loss sees of one batch.
 *
 * @param estimate the model's waveforms, shaped (batch, time)
 * @param reference the aligned, filtered and scaled labels, shaped (batch, time)
 * @param referenceBpm the labels' heart rates, shaped (batch, 1)
 * @param spectrumPoints the least size of a Fourier transform, from {@code train.spectrum_points}
 */
public record Outputs(
    Tensor estimate,
    Tensor reference,
    Tensor referenceBpm,
    double rateHz,
    Band band,
    int spectrumPoints,
    Adversary adversary,
    Map<Part, Tensor> parts) {

  /** The output of the part that {@link Loss#needs} names. */
  public Tensor of(Part part) {
    return requireNonNull(parts.get(part), () -> "the loss must declare that it needs " + part);
  }
}
