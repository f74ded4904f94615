package org.pulsebench.internal.settings;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Jackson's YAML parser, opened up to show what it hides: a scalar's anchor and its quoting. */
final class EventParser extends YAMLParser {
  private static final Set<String> EMPTY = Set.of("", "~", "null", "Null", "NULL");

  private EventParser(IOContext context, Reader reader) {
    super(context, 0, 0, new LoaderOptions(), null, reader);
  }

  static EventParser of(String text) throws IOException {
    return (EventParser) new Factory().createParser(new StringReader(text));
  }

  @Nullable String anchor() {
    return _lastEvent instanceof NodeEvent event ? event.getAnchor() : null;
  }

  /** The current scalar as it was written, or null for YAML's spellings of nothing. */
  @Nullable String scalar() {
    ScalarEvent event = (ScalarEvent) _lastEvent;
    return event.isPlain() && EMPTY.contains(event.getValue()) ? null : event.getValue();
  }

  int line() {
    return _lastEvent == null ? 1 : _lastEvent.getStartMark().getLine() + 1;
  }

  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1L;

    @Override
    protected YAMLParser _createParser(Reader reader, IOContext context) {
      return new EventParser(context, reader);
    }
  }
}
