package org.pulsebench.internal.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes settings records in JSON Schema. */
public final class Schemas {
  private Schemas() {}

  /**
   * A closed object. A {@link Node} component gets only its description, for the caller to fill.
   */
  public static ObjectNode of(Record defaults) {
    return ofRecord(defaults.getClass(), defaults);
  }

  private static ObjectNode ofRecord(Class<?> type, @Nullable Record defaults) {
    ObjectNode schema =
        SettingsTrees.object().put("type", "object").put("additionalProperties", false);
    ObjectNode properties = schema.putObject("properties");
    for (SettingKey key : SettingKey.of(type)) {
      Object value = key.defaultIn(defaults);
      ObjectNode property = properties.putObject(key.name()).put("description", key.description());
      property.setAll(ofType(key.type(), key, value));
      if (key.required(defaults != null)) {
        schema.withArrayProperty("required").add(key.name());
      } else if (value != null && !(value instanceof Record || value instanceof Map<?, ?>)) {
        property.set("default", SettingsTrees.value(value));
      }
    }
    if (properties.has("type")) {
      // The short form: the type's name alone.
      schema.putArray("type").add("object").add("string");
    }
    return schema;
  }

  private static ObjectNode ofType(Type type, SettingKey key, @Nullable Object value) {
    ObjectNode schema = SettingsTrees.object();
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() != List.class) {
        return schema
            .put("type", "object")
            .set("additionalProperties", ofType(arguments[1], key, null));
      }
      // A lone name counts as a list of one.
      Object types = arguments[0] == String.class ? List.of("array", "string", "number") : "array";
      schema.set("type", SettingsTrees.value(types));
      return schema.set("items", ofType(arguments[0], key, null));
    }
    Class<?> plain = (Class<?>) type;
    if (plain == Node.class) {
      return schema;
    }
    if (plain.isRecord()) {
      return ofRecord(plain, (Record) value);
    }
    if (plain.isEnum()) {
      return schema.set("enum", SettingsTrees.value(SettingKey.words(plain)));
    }
    if (plain == String.class || plain == Path.class) {
      // YAML reads an id such as 01 as a number.
      return schema.set("type", SettingsTrees.value(List.of("string", "number")));
    }
    if (plain == boolean.class || plain == Boolean.class) {
      return schema.put("type", "boolean");
    }
    schema.put("type", plain == double.class || plain == Double.class ? "number" : "integer");
    if (Double.isFinite(key.min())) {
      schema.set("minimum", SettingsTrees.value(key.min()));
    }
    if (Double.isFinite(key.max())) {
      schema.set("maximum", SettingsTrees.value(key.max()));
    }
    return schema;
  }
}
