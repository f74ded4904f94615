package org.pulsebench.internal.settings;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.text.NameSuggestion;

/**
 * Binds nodes to records of {@link Setting}s. Unlike a data-binding library it goes on after a
 * fault, with the default in the faulty value's place, so that one pass finds every problem.
 */
public final class Binder {
  private final Map<String, String> environment;
  private final Problems problems;

  public Binder(Map<String, String> environment, Problems problems) {
    this.environment = environment;
    this.problems = problems;
  }

  public <R extends Record> R bind(Node node, R defaults) {
    return bind(node, defaults, List.of());
  }

  /** Binds a map that also holds {@code otherKeys}, which another record takes. */
  @SuppressWarnings("unchecked") // The result is built from the class of the defaults.
  public <R extends Record> R bind(Node node, R defaults, Collection<String> otherKeys) {
    Object bound = bindRecord(node, defaults.getClass(), defaults, otherKeys);
    return bound == null ? defaults : (R) bound;
  }

  /** A scalar's text with variables expanded; {@code hint} ends the message of a fault. */
  public Optional<String> text(Node node, String hint) {
    if (!(node instanceof Node.Scalar scalar) || scalar.text() == null) {
      problems.add(
          node,
          (node.isEmpty() ? "needs a value" : "expected a single value, not a list or map") + hint);
      return Optional.empty();
    }
    try {
      return Optional.of(Variables.expand(scalar.text(), environment));
    } catch (IllegalArgumentException e) {
      problems.add(node, e.getMessage() + hint);
      return Optional.empty();
    }
  }

  /** A tree whose variables are expanded once and for all: binding it reads no environment. */
  public Node expanded(Node node) {
    if (node instanceof Node.Items list) {
      return new Node.Items(list.place(), list.items().stream().map(this::expanded).toList());
    }
    if (node instanceof Node.Entries map) {
      Map<String, Node> entries = new LinkedHashMap<>();
      map.entries().forEach((key, value) -> entries.put(key, expanded(value)));
      return new Node.Entries(map.place(), entries, map.implied());
    }
    return node.isEmpty()
        ? node
        : new Node.Scalar(node.place(), text(node, "").map(Variables::escape).orElse(null));
  }

  private @Nullable Object bindRecord(
      Node node, Class<?> type, @Nullable Record defaults, Collection<String> otherKeys) {
    List<String> valid =
        Stream.concat(otherKeys.stream(), SettingKey.names(type).stream()).toList();
    if (!node.isEmpty() && !(node instanceof Node.Entries)) {
      problems.add(node, "expected a map with the keys " + String.join(", ", valid));
      return null;
    }
    if (node instanceof Node.Entries map) {
      map.entries()
          .forEach(
              (name, value) -> {
                if (!valid.contains(name)) {
                  problems.add(
                      value, "unknown key '" + name + "'; " + NameSuggestion.hint(name, valid));
                }
              });
    }
    List<SettingKey> keys = SettingKey.of(type);
    @Nullable Object[] values = new Object[keys.size()];
    boolean whole = true;
    for (int i = 0; i < values.length; i++) {
      values[i] = component(node.get(keys.get(i).name()), keys.get(i), defaults);
      whole &= values[i] != null || keys.get(i).nullable();
    }
    return whole ? construct(node, type, values) : null;
  }

  private @Nullable Object component(Node node, SettingKey key, @Nullable Record defaults) {
    if (key.type() == Node.class) {
      return node;
    }
    Object fallback = key.defaultIn(defaults);
    if (node.isEmpty()) {
      if (key.required(defaults != null)) {
        problems.add(node, "is required. " + key.description());
      }
      return fallback;
    }
    Object value = value(node, key.type(), key, fallback);
    return value == null ? fallback : value;
  }

  private @Nullable Object value(Node node, Type type, SettingKey key, @Nullable Object fallback) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType() == List.class
          ? list(node, arguments[0], key)
          : map(node, arguments[1], key);
    }
    Class<?> plain = (Class<?>) type;
    if (plain == Node.class) {
      return node;
    }
    if (plain.isRecord()) {
      return bindRecord(
          SettingKey.names(plain).contains("type") ? node.asTyped() : node,
          plain,
          (Record) fallback,
          List.of());
    }
    try {
      return text(node, "")
          .map(text -> Scalars.convert(text, plain, key, node.place()))
          .orElse(null);
    } catch (IllegalArgumentException e) {
      problems.add(node, String.valueOf(e.getMessage()));
      return null;
    }
  }

  /** A lone value counts as a list of one. */
  private @Nullable List<Object> list(Node node, Type itemType, SettingKey key) {
    List<Node> items = node instanceof Node.Items list ? list.items() : List.of(node);
    List<Object> values = new ArrayList<>();
    for (Node item : items) {
      Optional.ofNullable(value(item, itemType, key, null)).ifPresent(values::add);
    }
    return values.size() == items.size() ? List.copyOf(values) : null;
  }

  private @Nullable Map<String, Object> map(Node node, Type valueType, SettingKey key) {
    if (!(node instanceof Node.Entries map)) {
      problems.add(node, "expected a map from names to values. " + key.description());
      return null;
    }
    Map<String, Object> values = new LinkedHashMap<>();
    map.entries()
        .forEach(
            (name, entry) ->
                Optional.ofNullable(value(entry, valueType, key, null))
                    .ifPresent(value -> values.put(name, value)));
    return Collections.unmodifiableMap(values);
  }

  private @Nullable Object construct(Node node, Class<?> type, @Nullable Object[] values) {
    try {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              Stream.of(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(values);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof IllegalArgumentException
          || e.getCause() instanceof InputException) {
        problems.add(node, String.valueOf(e.getCause().getMessage()));
        return null;
      }
      throw new IllegalStateException("cannot build " + type, e);
    }
  }
}
