package org.pulsebench.results;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What ran under a method's name.
 *
 * @param input what it read, such as "pos of face" or "the region grid"
 * @param steps updates of the scored network in one training, the most over its folds; null if the
 *     run did not train it
 * @param loss the weights by loss name; empty if the run did not train it
 * @param paper the paper whose name its model carries; null if there is none
 * @param departures where it departs from that paper, each a short sentence
 * @param sweepOf the method that a sweep made it a variant of; null if it is no variant
 */
public record MethodSetup(
    String input,
    @Nullable Long steps,
    Map<String, Double> loss,
    @Nullable String paper,
    List<String> departures,
    @Nullable String sweepOf) {
  public MethodSetup {
    loss = Collections.unmodifiableMap(new TreeMap<>(loss));
    departures = List.copyOf(departures);
  }
}
