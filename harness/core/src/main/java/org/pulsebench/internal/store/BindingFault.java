package org.pulsebench.internal.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Says why Jackson refused a file, by the file's keys where Jackson names Java's classes. */
final class BindingFault {
  private BindingFault() {}

  static String describe(JsonProcessingException fault) {
    if (fault instanceof MismatchedInputException mismatch) {
      return mismatch(mismatch);
    }
    if (fault instanceof ValueInstantiationException refused && refused.getCause() != null) {
      return place(steps(refused)) + " is not valid: " + refused.getCause().getMessage();
    }
    return Objects.toString(fault.getOriginalMessage())
        .replaceFirst("(?s)( \\(start marker|\n).*", "");
  }

  private static String mismatch(MismatchedInputException fault) {
    List<String> steps = steps(fault);
    if (fault instanceof InvalidNullException absent) {
      String key = absent.getPropertyName().getSimpleName();
      int at = steps.lastIndexOf(key);
      if (at < 0 || at == steps.size() - 1) {
        return place(at < 0 ? steps : steps.subList(0, at)) + " lacks " + key;
      }
      return place(steps) + " should not be null";
    }
    Class<?> type = fault.getTargetType();
    if (steps.isEmpty()) {
      return "there is text after the end";
    }
    if (type != null && type.isEnum() && fault instanceof InvalidFormatException invalid) {
      return place(steps) + " has the unknown value '" + invalid.getValue() + "'";
    }
    return place(steps) + (type == null ? " is of the wrong kind" : " should be " + kind(type));
  }

  private static String kind(Class<?> type) {
    if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "a list";
    }
    return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
      case "int", "integer", "long" -> "a whole number";
      case "float", "double" -> "a number";
      case "boolean" -> "true or false";
      case "string" -> "text";
      default -> type.isEnum() ? "text" : "an object";
    };
  }

  private static List<String> steps(JsonMappingException fault) {
    return fault.getPath().stream()
        .map(step -> Objects.toString(step.getFieldName(), String.valueOf(step.getIndex())))
        .toList();
  }

  private static String place(List<String> steps) {
    return steps.isEmpty() ? "the file" : "/" + String.join("/", steps);
  }
}
