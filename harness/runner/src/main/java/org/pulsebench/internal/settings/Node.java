package org.pulsebench.internal.settings;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A YAML value that remembers its place. Scalars stay text until bound, so 01 is never 1. */
public sealed interface Node {
  SpecLocation place();

  /** A single value; null when it was left empty. */
  record Scalar(SpecLocation place, @Nullable String text) implements Node {}

  /** A list. */
  record Items(SpecLocation place, List<Node> items) implements Node {}

  /**
   * A map, in the order written.
   *
   * @param implied true if nobody wrote it, and it only holds what a dotted key set
   */
  record Entries(SpecLocation place, Map<String, Node> entries, boolean implied) implements Node {}

  default boolean isEmpty() {
    return this instanceof Scalar scalar && scalar.text() == null;
  }

  /** The value of a key, or an empty value at this node's line. */
  default Node get(String key) {
    Node child = this instanceof Entries map ? map.entries().get(key) : null;
    return child != null ? child : new Scalar(place().child(key, place().line()), null);
  }

  /** An item of a list, or this node if it has no such item. */
  default Node item(int index) {
    return this instanceof Items list && index < list.items().size()
        ? list.items().get(index)
        : this;
  }

  /** Turns the short form {@code pos} into {@code {type: pos}}, and leaves other nodes alone. */
  default Node asTyped() {
    return this instanceof Scalar && !isEmpty()
        ? new Entries(place(), Map.of("type", this), false)
        : this;
  }

  /** The value on one line. */
  default String brief() {
    if (this instanceof Items list) {
      return list.items().stream().map(Node::brief).collect(Collectors.joining(" ", "(", ")"));
    }
    if (this instanceof Entries map) {
      return map.entries().entrySet().stream()
          .map(entry -> entry.getKey() + ":" + entry.getValue().brief())
          .collect(Collectors.joining(" ", "(", ")"));
    }
    return String.valueOf(((Scalar) this).text());
  }
}
