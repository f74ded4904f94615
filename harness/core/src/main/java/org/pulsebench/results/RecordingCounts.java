package org.pulsebench.results;

import java.util.List;

/** Accounts for every recording: found = used + excluded. */
public record RecordingCounts(int found, int used, List<Exclusion> excluded) {}
