package org.pulsebench.internal.models.prediction;

import java.util.SortedMap;

/**
 * One pass through a network, by operator.
 *
 * @param shares of the time, by kind of operator; they add up to 1
 */
public record OperatorProfile(SortedMap<String, Double> shares, long multiplyAdds) {}
