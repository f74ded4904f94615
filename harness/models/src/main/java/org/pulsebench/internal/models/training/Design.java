package org.pulsebench.internal.models.training;

import java.util.Set;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.layers.Architecture;
import org.pulsebench.model.Adversary;
import org.pulsebench.model.Part;

/**
 * All that tells one trainable model from another, for given settings.
 *
 * @param initialSd see {@link Weights#initial}
 */
public record Design(
    Preprocessing preprocessing,
    Conditioning label,
    Architecture architecture,
    double initialSd,
    Set<Part> parts,
    Adversary adversary,
    Game game) {}
