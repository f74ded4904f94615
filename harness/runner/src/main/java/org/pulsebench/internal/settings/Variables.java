package org.pulsebench.internal.settings;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands ${NAME} and ${NAME:-default}. A doubled dollar sign keeps one as it is written. */
final class Variables {
  private static final Pattern REFERENCE =
      Pattern.compile("\\$\\$\\{|\\$\\{([A-Za-z_][A-Za-z0-9_]*)(?::-([^}]*))?}");

  private Variables() {}

  /** Throws an {@link IllegalArgumentException} that names a variable that is not set. */
  static String expand(String text, Map<String, String> environment) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            match -> {
              if (match.group(1) == null) {
                return Matcher.quoteReplacement("${");
              }
              String value = environment.getOrDefault(match.group(1), "");
              if (value.isEmpty() && match.group(2) == null) {
                throw new IllegalArgumentException(
                    "set the environment variable " + match.group(1));
              }
              return Matcher.quoteReplacement(value.isEmpty() ? match.group(2) : value);
            });
  }

  static String escape(String text) {
    return text.replace("${", "$${");
  }
}
