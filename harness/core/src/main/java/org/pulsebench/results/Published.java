package org.pulsebench.results;

import java.util.Map;
import org.pulsebench.api.Setting;

/** Figures from a paper, shown beside ours and never mixed with them. */
public record Published(
    @Setting(value = "The paper and table.", required = true) String source,
    @Setting(value = "The figures by metric id.", required = true) Map<String, Double> metrics) {}
