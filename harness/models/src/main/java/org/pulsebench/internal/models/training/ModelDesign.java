package org.pulsebench.internal.models.training;

import java.util.Set;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.model.Adversary;
import org.pulsebench.model.Part;

/** All that tells one trainable model from another, for given settings. */
public record ModelDesign(
    Preprocessing preprocessing,
    Conditioning label,
    NetworkSource blueprint,
    Set<Part> parts,
    Adversary adversary,
    BatchUpdates game) {}
