package org.pulsebench.internal.markup;

import java.util.regex.Pattern;

/**
 * Keeps a user's text literal, and on one line, in the formats that {@link Element} does not cover.
 */
public final class Escape {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  /** An underscore inside a word is literal in Markdown, which keeps metric ids readable. */
  private static final Pattern MARKDOWN =
      Pattern.compile("[\\\\`*\\[\\]|~$#]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})");

  private Escape() {}

  public static String terminal(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  public static String markdown(String text) {
    return MARKDOWN
        .matcher(terminal(text))
        .replaceAll("\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  public static String latex(String text) {
    StringBuilder escaped = new StringBuilder();
    terminal(text)
        .chars()
        .forEach(
            c ->
                escaped.append(
                    switch (c) {
                      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
                      case '[', ']', '*' -> "{" + (char) c + "}";
                      case '\\' -> "\\textbackslash{}";
                      case '~' -> "\\textasciitilde{}";
                      case '^' -> "\\textasciicircum{}";
                      case '<' -> "\\textless{}";
                      case '>' -> "\\textgreater{}";
                      case '\u2020' -> "\\dag{}";
                      case '\u2021' -> "\\ddag{}";
                      case '|' -> "\\textbar{}";
                      default -> String.valueOf((char) c);
                    }));
    return escaped.toString();
  }
}
