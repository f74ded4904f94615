package org.pulsebench.internal.store;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a null where a record's type allows none, which Jackson would let through. */
final class RequiredFields {
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private RequiredFields() {}

  /** The dotted path of the first missing field. */
  static Optional<String> firstMissing(Object value) {
    return Optional.ofNullable(missing(value)).map(path -> path.substring(1));
  }

  private static @Nullable String missing(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Record) {
      return inRecord(value);
    }
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        String path = missing(entry.getValue());
        if (path != null) {
          return "." + entry.getKey() + path;
        }
      }
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        String path = missing(list.get(i));
        if (path != null) {
          return "[" + i + "]" + path;
        }
      }
    }
    return null;
  }

  private static @Nullable String inRecord(Object record) {
    for (RecordComponent component : COMPONENTS.get(record.getClass())) {
      if (component.getType().isPrimitive()) {
        continue;
      }
      Object field = get(component, record);
      boolean allowed =
          field == null && component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      String path = allowed ? null : missing(field);
      if (path != null) {
        return "." + component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT) + path;
      }
    }
    return null;
  }

  private static @Nullable Object get(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + component, e);
    }
  }
}
