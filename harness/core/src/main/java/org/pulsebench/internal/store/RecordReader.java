package org.pulsebench.internal.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads back the records that {@link Json} wrote. Jackson's own binding takes longer to load than
 * the gate takes to run, and lets through a null that the record's type forbids. Unknown keys are
 * skipped.
 */
final class RecordReader {
  private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
  private static final Map<Class<?>, Object> ABSENT =
      Map.of(
          List.class,
          List.of(),
          Map.class,
          Map.of(),
          boolean.class,
          false,
          int.class,
          0,
          long.class,
          0L,
          double.class,
          Double.NaN);

  private final JsonParser parser;
  private final Map<Class<?>, Layout> layouts = new HashMap<>();

  private record Layout(
      List<RecordComponent> components, List<String> keys, Constructor<?> constructor) {}

  private RecordReader(JsonParser parser) {
    this.parser = parser;
  }

  static <T> T read(JsonParser parser, Class<T> type) throws IOException {
    RecordReader reader = new RecordReader(parser);
    parser.nextToken();
    T value = type.cast(reader.value(type));
    if (parser.nextToken() != null) {
      throw new JsonParseException(parser, "there is text after the end");
    }
    return value;
  }

  private Object value(Type type) throws IOException {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType() == Map.class ? map(arguments[1]) : list(arguments[0]);
    }
    Class<?> plain = (Class<?>) type;
    if (plain == Object.class) {
      return anything();
    }
    if (plain.isRecord()) {
      return record(plain);
    }
    if (plain.isArray()) {
      return array(plain.getComponentType());
    }
    if (plain.isEnum()) {
      return constant(plain);
    }
    return scalar(plain);
  }

  /** A value whose type only the file knows, as a tuned setting's. */
  private Object anything() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> map(Object.class);
      case START_ARRAY -> list(Object.class);
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_NULL -> NullNode.getInstance();
      default -> parser.getText();
    };
  }

  private Object scalar(Class<?> type) throws IOException {
    JsonToken token = parser.currentToken();
    if (type == String.class) {
      expect(token == JsonToken.VALUE_STRING, "text");
      return parser.getText();
    }
    if (type == boolean.class || type == Boolean.class) {
      expect(token.isBoolean(), "true or false");
      return parser.getBooleanValue();
    }
    if (type == double.class || type == Double.class || type == float.class) {
      return decimal(type == float.class);
    }
    expect(token == JsonToken.VALUE_NUMBER_INT, "a whole number");
    if (type == int.class || type == Integer.class) {
      return parser.getIntValue();
    }
    return parser.getLongValue();
  }

  /** JSON has no spelling for what is not finite, so those values are stored as text. */
  private Object decimal(boolean single) throws IOException {
    String text = parser.getText();
    expect(
        parser.currentToken().isNumeric() || List.of("NaN", "Infinity", "-Infinity").contains(text),
        "a number");
    if (single) {
      return Float.parseFloat(text);
    }
    return Double.parseDouble(text);
  }

  private Object constant(Class<?> type) throws IOException {
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equalsIgnoreCase(parser.getText())) {
        return constant;
      }
    }
    throw fault("has the unknown value '" + parser.getText() + "'");
  }

  private List<Object> list(Type element) throws IOException {
    expect(parser.isExpectedStartArrayToken(), "a list");
    List<Object> values = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      values.add(value(element));
    }
    return Collections.unmodifiableList(values);
  }

  private Object array(Class<?> element) throws IOException {
    List<Object> values = list(element);
    Object array = Array.newInstance(element, values.size());
    for (int i = 0; i < values.size(); i++) {
      Array.set(array, i, values.get(i));
    }
    return array;
  }

  private Map<String, Object> map(Type element) throws IOException {
    expect(parser.isExpectedStartObjectToken(), "an object");
    Map<String, Object> values = new LinkedHashMap<>();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      values.put(key, value(element));
    }
    return Collections.unmodifiableMap(values);
  }

  /** From an object, or from a list of its components in order. */
  private Object record(Class<?> type) throws IOException {
    boolean positional = parser.isExpectedStartArrayToken();
    expect(positional || parser.isExpectedStartObjectToken(), "an object");
    Layout layout = layouts.computeIfAbsent(type, RecordReader::layout);
    Object[] fields = new Object[layout.keys().size()];
    for (int position = 0; !parser.nextToken().isStructEnd(); position++) {
      int index = positional ? position : layout.keys().indexOf(parser.currentName());
      JsonToken token = positional ? parser.currentToken() : parser.nextToken();
      if (index < 0 || index >= fields.length) {
        parser.skipChildren();
      } else if (token != JsonToken.VALUE_NULL) {
        fields[index] = value(layout.components().get(index).getGenericType());
      }
    }
    return construct(layout, fields);
  }

  private Object construct(Layout layout, Object[] fields) throws IOException {
    for (int i = 0; i < fields.length; i++) {
      RecordComponent component = layout.components().get(i);
      if (fields[i] == null && !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        if (!component.isAnnotationPresent(Added.class)) {
          throw fault("lacks " + layout.keys().get(i));
        }
        fields[i] = requireNonNull(ABSENT.get(component.getType()), component.getName());
      }
    }
    try {
      return layout.constructor().newInstance(fields);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot call " + layout.constructor(), e);
    }
  }

  private static Layout layout(Class<?> type) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    List<String> keys = new ArrayList<>();
    Class<?>[] types = new Class<?>[components.size()];
    for (int i = 0; i < types.length; i++) {
      keys.add(
          CAPITAL.matcher(components.get(i).getName()).replaceAll("_$0").toLowerCase(Locale.ROOT));
      types[i] = components.get(i).getType();
    }
    try {
      return new Layout(components, keys, type.getConstructor(types));
    } catch (NoSuchMethodException e) {
      throw new LinkageError(type + " is not public", e);
    }
  }

  private void expect(boolean found, String what) throws JsonParseException {
    if (!found) {
      throw fault("should be " + what);
    }
  }

  private JsonParseException fault(String problem) {
    String path = parser.getParsingContext().pathAsPointer().toString();
    return new JsonParseException(parser, (path.isEmpty() ? "the file" : path) + " " + problem);
  }
}
