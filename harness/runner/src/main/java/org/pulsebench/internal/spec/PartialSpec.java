package org.pulsebench.internal.spec;

import java.util.Map;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Problems;

/**
 * A spec as far as it could be read. It lacks the datasets and methods that have problems, so that
 * the rest can still be checked against the data.
 *
 * @param root the spec as written, for the places of further problems
 * @param methodNodes each method as written, by its name in {@code spec}
 * @param splittable whether the split and all the datasets were read
 */
public record PartialSpec(
    Spec spec, Node root, Map<String, Node> methodNodes, boolean splittable, Problems problems) {
  /** The spec, or an {@link InputException} that lists every problem. */
  public Spec accept() {
    problems.raise();
    return spec;
  }
}
