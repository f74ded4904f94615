package org.pulsebench.results;

/** Two methods whose comparison was planned before the run. Their order does not matter. */
public record MethodPair(String a, String b) {}
