package org.pulsebench.internal.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;

/**
 * A table's text with its comments and code fences blanked out, so that lines keep their numbers.
 *
 * @param comments the lines that began with "# ", without it
 * @param declared the separator that an opening "sep=" line names
 */
record TableText(Path file, String text, List<String> comments, @Nullable Character declared) {
  /** On a tie the earlier wins: a comma may be a decimal mark, and a semicolon never is. */
  private static final String SEPARATORS = "\t;,|" + TextGrid.SPACES;

  private static final int SAMPLED_LINES = 80;
  private static final int SAMPLED_CHARACTERS = 1000;
  private static final int KEPT_COMMENTS = 100;
  private static final Pattern QUOTED_NUMBER = Pattern.compile("\"([-+]?\\d+),(\\d+)\"");
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([\t;,|])\"?");

  static TableText of(Path file, String content) {
    StringBuilder text = new StringBuilder(content.length() + 1);
    List<String> comments = new ArrayList<>();
    Character declared = null;
    for (Iterator<String> lines = content.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      Matcher declaration = text.isEmpty() ? DECLARATION.matcher(line) : null;
      if (declaration != null && declaration.matches()) {
        declared = declaration.group(1).charAt(0);
      } else if (line.equals("#") || line.startsWith("# ")) {
        if (comments.size() < KEPT_COMMENTS) {
          comments.add(line.substring(1).strip());
        }
      } else if (!line.startsWith("```")) {
        // This is how a missing value of a one-column table is told from a blank line.
        text.append(line.equals("\"\"") ? "NaN" : line);
      }
      text.append('\n');
    }
    return new TableText(file, text.toString(), List.copyOf(comments), declared);
  }

  TextGrid split(char separator) {
    TextGrid grid = new TextGrid(file, text, separator);
    if (grid.rows() == 0) {
      throw new InputException(file, "is empty");
    }
    return grid;
  }

  /** Splits at the separator under which the first lines score best. */
  TextGrid splitBest(ToLongFunction<TextGrid> score) {
    if (declared != null) {
      return split(declared);
    }
    String sample =
        text.lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLED_LINES)
            .map(TableText::sampled)
            .collect(Collectors.joining("\n"));
    char best = ',';
    long bestScore = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      long points = score.applyAsLong(new TextGrid(file, sample, SEPARATORS.charAt(i)));
      if (points > bestScore) {
        best = SEPARATORS.charAt(i);
        bestScore = points;
      }
    }
    return split(best);
  }

  /** Quotes go, so that no wrong guess at the separator can leave one open. */
  private static String sampled(String line) {
    String start = line.substring(0, Math.min(line.length(), SAMPLED_CHARACTERS));
    return QUOTED_NUMBER.matcher(start).replaceAll("$1.$2").replace("\"", "");
  }
}
