package org.pulsebench.internal.settings;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pulsebench.internal.text.NameSuggestion;

/** Converts a scalar's text. A refusal is an {@link IllegalArgumentException} for the user. */
final class Scalars {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]{1,40}(\\.[0-9]{0,40})?|\\.[0-9]{1,40})([eE][-+]?[0-9]{1,3})?");

  private Scalars() {}

  static Object convert(String text, Class<?> type, SettingKey key, SpecLocation place) {
    if (type == String.class) {
      return text;
    }
    if (type == Path.class) {
      return place.resolve(text);
    }
    if (type.isEnum()) {
      return constant(text, type);
    }
    if (type == boolean.class || type == Boolean.class) {
      return truth(text);
    }
    BigDecimal number = number(text, key);
    if (type == double.class || type == Double.class) {
      return number.doubleValue();
    }
    try {
      return type == int.class || type == Integer.class
          ? (Object) number.intValueExact()
          : (Object) number.longValueExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          "expected a whole number of ordinary size, not " + text, e);
    }
  }

  private static Object constant(String text, Class<?> type) {
    List<String> words = SettingKey.words(type);
    if (!words.contains(text)) {
      throw new IllegalArgumentException(
          "unknown value '" + text + "'; " + NameSuggestion.hint(text, words));
    }
    return type.getEnumConstants()[words.indexOf(text)];
  }

  private static boolean truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw new IllegalArgumentException("expected true or false, not '" + text + "'");
    };
  }

  private static BigDecimal number(String text, SettingKey key) {
    if (!NUMBER.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
      String hint =
          NUMBER.matcher(text.replace(',', '.')).matches() && text.contains(",")
              ? "; the decimal mark is a point"
              : "";
      throw new IllegalArgumentException("expected a number, not '" + text + "'" + hint);
    }
    BigDecimal number = new BigDecimal(text);
    if (number.doubleValue() < key.min()) {
      throw new IllegalArgumentException("must be at least " + plain(key.min()) + ", not " + text);
    }
    if (number.doubleValue() > key.max()) {
      throw new IllegalArgumentException("must be at most " + plain(key.max()) + ", not " + text);
    }
    return number;
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
