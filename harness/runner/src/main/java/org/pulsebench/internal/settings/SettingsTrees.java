package org.pulsebench.internal.settings;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The inverse of {@link Binder}: settings as trees that bind back to the same settings. */
public final class SettingsTrees {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private SettingsTrees() {}

  public static ObjectNode object() {
    return NODES.objectNode();
  }

  /** Every key that has a value. */
  public static ObjectNode of(Record settings) {
    ObjectNode tree = object();
    for (SettingKey key : SettingKey.of(settings.getClass())) {
      Object value = key.valueIn(settings);
      if (value != null) {
        tree.set(key.name(), value(value));
      }
    }
    return tree;
  }

  public static JsonNode value(Object value) {
    if (value instanceof Record settings) {
      return of(settings);
    }
    if (value instanceof List<?> list) {
      ArrayNode items = NODES.arrayNode();
      list.forEach(item -> items.add(value(item)));
      return items;
    }
    if (value instanceof Map<?, ?> map) {
      ObjectNode entries = object();
      map.keySet().stream()
          .map(String::valueOf)
          .sorted()
          .forEach(name -> entries.set(name, value(requireNonNull(map.get(name)))));
      return entries;
    }
    if (value instanceof Boolean truth) {
      return NODES.booleanNode(truth);
    }
    if (value instanceof Number number) {
      return number(number);
    }
    return NODES.textNode(
        value instanceof Enum<?> ? SettingKey.word(value) : Variables.escape(value.toString()));
  }

  /** What was written, with every scalar as text. */
  public static JsonNode written(Node node) {
    if (node instanceof Node.Items list) {
      return NODES.arrayNode().addAll(list.items().stream().map(SettingsTrees::written).toList());
    }
    if (node instanceof Node.Entries map) {
      ObjectNode entries = object();
      map.entries().forEach((key, value) -> entries.set(key, written(value)));
      return entries;
    }
    return node.isEmpty() ? NODES.nullNode() : NODES.textNode(node.brief());
  }

  /** A tree as if it had been written at a place. */
  public static Node node(JsonNode tree, SpecLocation place) {
    if (tree.isArray()) {
      return new Node.Items(place, tree.valueStream().map(item -> node(item, place)).toList());
    }
    if (tree.isObject()) {
      Map<String, Node> entries = new LinkedHashMap<>();
      tree.forEachEntry(
          (key, value) -> entries.put(key, node(value, place.child(key, place.line()))));
      return new Node.Entries(place, entries, false);
    }
    return new Node.Scalar(place, tree.isNull() ? null : tree.asText());
  }

  private static JsonNode number(Number number) {
    boolean whole =
        !(number instanceof Double)
            || (Math.abs(number.doubleValue()) < 1e15 && number.doubleValue() % 1 == 0);
    return whole ? NODES.numberNode(number.longValue()) : NODES.numberNode(number.doubleValue());
  }

  /** Each leaf's value by its dotted key. Lists count as leaves unless {@code intoLists}. */
  public static Map<String, String> flatten(JsonNode tree, boolean intoLists) {
    Map<String, String> leaves = new LinkedHashMap<>();
    flatten("", tree, intoLists, leaves);
    return leaves;
  }

  private static void flatten(
      String key, JsonNode tree, boolean intoLists, Map<String, String> leaves) {
    String prefix = key.isEmpty() ? "" : key + ".";
    if (tree.isObject()) {
      tree.properties()
          .forEach(entry -> flatten(prefix + entry.getKey(), entry.getValue(), intoLists, leaves));
    } else if (tree.isArray() && intoLists) {
      for (int i = 0; i < tree.size(); i++) {
        flatten(prefix + i, tree.get(i), true, leaves);
      }
    } else {
      leaves.put(key, tree.isArray() ? tree.toString() : tree.asText());
    }
  }

  public static String yaml(JsonNode tree) {
    YAMLFactory factory =
        YAMLFactory.builder()
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .disable(YAMLGenerator.Feature.SPLIT_LINES)
            .build();
    try {
      return new ObjectMapper(factory).writeValueAsString(tree);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
