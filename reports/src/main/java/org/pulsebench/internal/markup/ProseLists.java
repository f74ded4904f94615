package org.pulsebench.internal.markup;

import java.util.List;

/** Joins names into prose. */
public final class ProseLists {
  private static final int MOST_NAMES = 8;

  private ProseLists() {}

  /** For example "a, b and c". A long list ends in "and 92 more". */
  public static String list(List<String> names) {
    if (names.size() > MOST_NAMES) {
      int shown = MOST_NAMES - 1;
      return String.join(", ", names.subList(0, shown))
          + " and "
          + (names.size() - shown)
          + " more";
    }
    int last = names.size() - 1;
    return last <= 0
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** The names with the verb that agrees with their number. */
  public static String list(List<String> names, String singular, String plural) {
    return list(names) + " " + (names.size() == 1 ? singular : plural);
  }
}
