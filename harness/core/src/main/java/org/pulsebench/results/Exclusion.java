package org.pulsebench.results;

/** A recording that was found and not used. */
public record Exclusion(String dataset, String recording, String reason) {}
