package org.pulsebench.internal.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays one tree over another: a spec over the one it extends, or a dotted key over a spec. */
public final class Overlay {
  private static final String TYPE = "type";

  private Overlay() {}

  /**
   * Merges maps key by key, where an empty value removes the key. Lists, a {@code loss}, and a map
   * of another {@code type} replace the old value whole.
   */
  public static Node merge(Node base, Node top) {
    if (!(base instanceof Node.Entries under)
        || !(top instanceof Node.Entries over)
        || changesType(base, top.get(TYPE))) {
      return top;
    }
    Map<String, Node> merged = new LinkedHashMap<>(under.entries());
    over.entries()
        .forEach(
            (key, value) -> {
              Node old = merged.get(key);
              if (old != null && value.isEmpty()) {
                merged.remove(key);
              } else {
                merged.put(key, old == null || key.equals("loss") ? value : merge(old, value));
              }
            });
    return new Node.Entries(top.place(), merged, false);
  }

  /** Applies {@code a.b=value}, where the value is YAML. */
  public static Node assign(Node root, String assignment, Problems problems) {
    int equals = assignment.indexOf('=');
    if (equals <= 0) {
      problems.add(
          new Node.Scalar(SpecLocation.COMMAND_LINE, assignment),
          "'" + assignment + "' is not of the form a.b=value");
      return root;
    }
    String key = assignment.substring(0, equals).strip();
    return set(
        root,
        key,
        YamlReader.parse(
            assignment.substring(equals + 1), SpecLocation.COMMAND_LINE.child(key, 0), problems),
        problems);
  }

  /** Replaces the value at a dotted key, or removes it if the new one is empty. */
  public static Node set(Node node, String dottedKey, Node value, Problems problems) {
    String key = firstKey(node, dottedKey);
    String rest = dottedKey.substring(Math.min(dottedKey.length(), key.length() + 1));
    if (node instanceof Node.Items list) {
      return setItem(list, key, rest, value, problems);
    }
    Node typed = node.asTyped();
    Node.Entries map =
        typed instanceof Node.Entries written
            ? written
            : new Node.Entries(node.place(), Map.of(), true);
    Map<String, Node> entries = new LinkedHashMap<>(map.entries());
    if (!rest.isEmpty()) {
      Node child = entries.getOrDefault(key, new Node.Scalar(value.place(), null));
      entries.put(key, set(child, rest, value, problems));
    } else if (value.isEmpty() && entries.containsKey(key)) {
      entries.remove(key);
    } else {
      if (key.equals(TYPE) && changesType(map, value)) {
        // The old type's settings mean nothing to the new one.
        entries.values().removeIf(sibling -> sibling.place().file() != null);
      }
      entries.put(key, value);
    }
    return new Node.Entries(map.place(), entries, map.implied());
  }

  private static Node setItem(
      Node.Items list, String key, String rest, Node value, Problems problems) {
    if (!key.matches("[0-9]{1,6}") || Integer.parseInt(key) >= list.items().size()) {
      problems.add(
          value,
          "'"
              + key
              + "' is not a position in a list of "
              + list.items().size()
              + ", counted from 0");
      return list;
    }
    int index = Integer.parseInt(key);
    List<Node> items = new ArrayList<>(list.items());
    items.set(index, rest.isEmpty() ? value : set(items.get(index), rest, value, problems));
    return new Node.Items(list.place(), items);
  }

  /** A method's name may itself hold dots, so an existing key wins over the first dot. */
  private static String firstKey(Node node, String dottedKey) {
    Set<String> existing = node instanceof Node.Entries map ? map.entries().keySet() : Set.of();
    return existing.stream()
        .filter(key -> (dottedKey + ".").startsWith(key + "."))
        .max(Comparator.comparingInt(String::length))
        .orElse(dottedKey.split("\\.", 2)[0]);
  }

  private static boolean changesType(Node map, Node type) {
    return !type.isEmpty()
        && !map.get(TYPE).isEmpty()
        && !map.get(TYPE).brief().equals(type.brief());
  }
}
