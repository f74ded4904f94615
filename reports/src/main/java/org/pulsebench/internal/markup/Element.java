package org.pulsebench.internal.markup;

import java.util.List;
import java.util.Set;

/** An HTML, SVG or XML element. Text and attribute values are always escaped. */
public final class Element {
  private static final Set<String> HTML_VOID = Set.of("meta", "input", "br", "link");

  private final String tag;
  private final StringBuilder attributes = new StringBuilder();
  private final StringBuilder content = new StringBuilder();

  private Element(String tag) {
    this.tag = tag;
  }

  public static Element of(String tag) {
    return new Element(tag);
  }

  public static Element of(String tag, String text) {
    return new Element(tag).text(text);
  }

  public Element with(String attribute, String value) {
    attributes
        .append(' ')
        .append(attribute)
        .append("=\"")
        .append(escape(value).replace("\n", "&#10;"))
        .append('"');
    return this;
  }

  public Element with(String attribute, long value) {
    return with(attribute, Long.toString(value));
  }

  /** Sets the CSS class. */
  public Element styled(String classes) {
    return with("class", classes);
  }

  public Element text(String text) {
    content.append(escape(text));
    return this;
  }

  /**
   * Adds a script or style sheet as it is. It must hold no text of the user's that could end the
   * element.
   */
  public Element verbatim(String source) {
    content.append(source);
    return this;
  }

  public Element add(Element... children) {
    return add(List.of(children));
  }

  public Element add(List<Element> children) {
    children.forEach(content::append);
    return this;
  }

  @Override
  public String toString() {
    return "<"
        + tag
        + attributes
        + (HTML_VOID.contains(tag) ? "/>" : ">" + content + "</" + tag + ">");
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(allowedInXml(c) ? c : 0xFFFD);
              }
            });
    return escaped.toString();
  }

  private static boolean allowedInXml(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= 0x20 && c < 0xD800)
        || (c >= 0xE000 && c < 0xFFFE)
        || c >= 0x10000;
  }
}
