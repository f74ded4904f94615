package org.pulsebench.internal.spec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Overlay;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.text.NameSuggestion;

/** Crosses the values of a spec's {@code sweep} into named variants of its methods. */
final class Sweep {
  static final int MAX_METHODS = 500;

  /** A method to run, under its own name and that of the method that it was made from. */
  record Variant(String name, String origin, Node node) {}

  private Sweep() {}

  static List<Variant> expand(SpecKeys keys, Node root, Problems problems) {
    for (String method : keys.sweep().keySet()) {
      if (!keys.methods().containsKey(method)) {
        problems.add(
            root.get("sweep").get(method),
            "unknown method '"
                + method
                + "'; "
                + NameSuggestion.hint(method, keys.methods().keySet()));
      }
    }
    boolean fits = fits(keys, root, problems);
    List<Variant> variants = new ArrayList<>();
    keys.methods()
        .forEach(
            (name, node) -> {
              Map<String, List<Node>> axes =
                  fits ? keys.sweep().getOrDefault(name, Map.of()) : Map.of();
              variants.addAll(cross(name, node, axes, root.get("sweep").get(name), problems));
            });
    Set<String> names = new HashSet<>();
    for (Variant variant : variants) {
      if (!names.add(variant.name())) {
        problems.add(
            root.get("sweep").get(variant.origin()), "two methods are named " + variant.name());
      }
    }
    return variants;
  }

  /** The variants' names, and those of the methods that they were made from. */
  static Set<String> names(List<Variant> variants) {
    Set<String> names = new LinkedHashSet<>();
    variants.forEach(variant -> names.addAll(List.of(variant.origin(), variant.name())));
    return names;
  }

  private static List<Variant> cross(
      String name, Node method, Map<String, List<Node>> axes, Node at, Problems problems) {
    List<Variant> variants = List.of(new Variant("", name, method));
    for (Map.Entry<String, List<Node>> axis : axes.entrySet()) {
      if (axis.getValue().isEmpty()) {
        problems.add(at.get(axis.getKey()), "needs at least one value");
        continue;
      }
      List<Variant> crossed = new ArrayList<>();
      for (Variant variant : variants) {
        for (Node value : axis.getValue()) {
          String label =
              (variant.name().isEmpty() ? "" : variant.name() + ",")
                  + axis.getKey()
                  + "="
                  + value.brief();
          crossed.add(
              new Variant(
                  label, name, Overlay.set(variant.node(), axis.getKey(), value, problems)));
        }
      }
      variants = crossed;
    }
    return variants.stream()
        .map(
            variant ->
                new Variant(
                    variant.name().isEmpty() ? name : name + "[" + variant.name() + "]",
                    name,
                    variant.node()))
        .toList();
  }

  /** Counts before expanding, so that a huge sweep is refused at once. */
  private static boolean fits(SpecKeys keys, Node root, Problems problems) {
    Split split = keys.protocol().split();
    long folds = split.type() == null || split.type() == Split.Kind.K_FOLD ? split.folds() : 1;
    BigInteger methods = BigInteger.ZERO;
    BigInteger tasks = BigInteger.ZERO;
    for (Map.Entry<String, Node> method : keys.methods().entrySet()) {
      BigInteger variants =
          keys.sweep().getOrDefault(method.getKey(), Map.of()).values().stream()
              .map(values -> BigInteger.valueOf(Math.max(1, values.size())))
              .reduce(BigInteger.ONE, BigInteger::multiply);
      long tasksEach =
          method.getValue().get("model").isEmpty() ? 2 : 3 * folds * keys.seeds().size();
      methods = methods.add(variants);
      tasks = tasks.add(variants.multiply(BigInteger.valueOf(tasksEach)));
    }
    if (methods.compareTo(BigInteger.valueOf(MAX_METHODS)) <= 0) {
      return true;
    }
    problems.add(
        root.get(keys.sweep().isEmpty() ? "methods" : "sweep"),
        "makes "
            + methods
            + " methods and "
            + tasks
            + " tasks; the limit is "
            + MAX_METHODS
            + " methods");
    return false;
  }
}
