package org.pulsebench.internal.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Suggests the valid name that a mistyped one was meant to be. */
public final class NameSuggestion {
  private static final int LISTED = 24;
  private static final int COMPARED_CHARACTERS = 100;

  private NameSuggestion() {}

  /** For example "did you mean 'pos'? Valid: chrom, pos". */
  public static String hint(String given, Collection<String> valid) {
    if (valid.isEmpty()) {
      return "there are none to choose from";
    }
    String typed =
        given.substring(0, Math.min(given.length(), COMPARED_CHARACTERS)).toLowerCase(Locale.ROOT);
    String nearest =
        Collections.min(
            valid,
            Comparator.comparingDouble(name -> distance(typed, name.toLowerCase(Locale.ROOT))));
    String listed = valid.stream().limit(LISTED).collect(Collectors.joining(", "));
    return "did you mean '"
        + nearest
        + "'? Valid: "
        + listed
        + (valid.size() > LISTED ? ", ..." : "");
  }

  /** Edits per character, quartered when one holds the other, as "rate" does in "rate_hz". */
  private static double distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    double share =
        edits[a.length()][b.length()] / (double) Math.max(1, Math.max(a.length(), b.length()));
    return b.contains(a) || (b.length() > 3 && a.contains(b)) ? share / 4 : share;
  }
}
