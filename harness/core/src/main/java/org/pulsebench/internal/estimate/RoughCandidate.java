package org.pulsebench.internal.estimate;

import java.util.function.Function;
import org.pulsebench.api.Band;
import org.pulsebench.api.RoughSource;

/**
 * An untrained signal that may hold the pulse.
 *
 * @param name as it is shown
 * @param source makes it for a band, since a pulse is also looked for outside the user's
 */
public record RoughCandidate(String name, Function<Band, RoughSource> source) {}
