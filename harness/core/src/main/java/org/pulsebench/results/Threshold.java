package org.pulsebench.results;

import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Setting;

/** An entry of a spec's {@code gate}. */
public record Threshold(
    @Setting(value = "The method to check.", required = true) String method,
    @Setting(value = "A metric id, or coverage.", required = true) String metric,
    @Setting("The largest value that passes.") @Nullable Double max,
    @Setting("The smallest value that passes.") @Nullable Double min) {}
