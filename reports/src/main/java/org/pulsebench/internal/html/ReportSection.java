package org.pulsebench.internal.html;

import java.util.List;
import org.pulsebench.internal.markup.Element;

/** A part of the report. One with no content is left out. */
record ReportSection(String id, String title, List<Element> content) {
  Element html() {
    return Element.of("section").with("id", id).add(Element.of("h2", title)).add(content);
  }

  Element link() {
    return Element.of("a", title).with("href", "#" + id);
  }
}
