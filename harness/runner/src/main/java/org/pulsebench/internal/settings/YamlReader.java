package org.pulsebench.internal.settings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.tables.TextFile;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads YAML into {@link Node}s, with aliases and merge keys resolved, within fixed limits. */
public final class YamlReader {
  private static final long MAX_BYTES = 1 << 20;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_VALUES = 100_000;

  /** A node with what it amounts to once its own aliases are expanded. */
  private record Anchored(Node node, int values, int height) {}

  private final EventParser parser;
  private final Problems problems;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepest;

  private YamlReader(EventParser parser, Problems problems) {
    this.parser = parser;
    this.problems = problems;
  }

  /** Throws for text that is not YAML; duplicate keys go to {@code problems}. */
  public static Node read(Path file, Problems problems) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file, Files.isDirectory(file) ? "is a folder, not a spec" : "no such file");
    }
    // Text pasted from a page has no-break spaces, which YAML does not take for spaces.
    String text = TextFile.read(file, MAX_BYTES).replace('\u00A0', ' ');
    Node root = parse(text, new SpecLocation(file, 1, ""), problems);
    if (!isAscii(root)) {
      TextFile.codePageWarning(file, MAX_BYTES).ifPresent(problems::warn);
    }
    return root;
  }

  /** Whether keys and values read the same in every code page. Comments do not matter. */
  private static boolean isAscii(Node node) {
    if (node instanceof Node.Entries map) {
      return map.entries().keySet().stream().allMatch(YamlReader::isAscii)
          && map.entries().values().stream().allMatch(YamlReader::isAscii);
    }
    if (node instanceof Node.Items list) {
      return list.items().stream().allMatch(YamlReader::isAscii);
    }
    return isAscii(((Node.Scalar) node).text());
  }

  private static boolean isAscii(@Nullable String text) {
    return text == null || text.chars().allMatch(letter -> letter < 0x80);
  }

  public static Node parse(String text, SpecLocation place, Problems problems) {
    try (EventParser parser = EventParser.of(text)) {
      if (parser.nextToken() == null) {
        return new Node.Scalar(place, null);
      }
      Node root = new YamlReader(parser, problems).value(place, 0);
      while (parser.nextToken() != null) {
        if (!parser.currentToken().isScalarValue()
            || parser.isCurrentAlias()
            || parser.scalar() != null) {
          throw refusal(place, parser.line(), "a second YAML document starts here; a spec is one");
        }
      }
      return root;
    } catch (JsonProcessingException e) {
      throw syntaxError(text, place, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node value(SpecLocation place, int depth) throws IOException {
    String anchor = parser.anchor();
    if (parser.isCurrentAlias()) {
      Anchored target = anchors.get(anchor);
      if (target == null) {
        throw refusal(place, parser.line(), "no earlier value has the anchor &" + anchor);
      }
      count(place, target.values(), depth + target.height());
      return target.node();
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = depth;
    count(place, 1, depth);
    Node node =
        switch (parser.currentToken()) {
          case START_OBJECT -> entries(place, depth);
          case START_ARRAY -> items(place, depth);
          default -> new Node.Scalar(place, parser.scalar());
        };
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, values - valuesBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private void count(SpecLocation place, int more, int depth) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw refusal(
          place, parser.line(), "nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (values > MAX_VALUES) {
      throw refusal(
          place,
          parser.line(),
          "more than the limit of " + MAX_VALUES + " values, with aliases expanded");
    }
  }

  private Node items(SpecLocation place, int depth) throws IOException {
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(place.child(String.valueOf(items.size()), parser.line()), depth + 1));
    }
    return new Node.Items(place, items);
  }

  private Node entries(SpecLocation place, int depth) throws IOException {
    Map<String, Node> entries = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      SpecLocation at = place.child(key, parser.line());
      parser.nextToken();
      Node value = value(at, depth + 1);
      if (key.equals("<<")) {
        merged.addAll(value instanceof Node.Items list ? list.items() : List.of(value));
        continue;
      }
      Node earlier = entries.putIfAbsent(key, value);
      if (earlier != null) {
        problems.add(
            new Node.Scalar(at, key),
            "duplicate key; it was first given on line " + earlier.place().line());
      }
    }
    for (Node source : merged) {
      if (source instanceof Node.Entries map) {
        map.entries().forEach(entries::putIfAbsent);
      } else {
        problems.add(source, "only a map can be merged with <<");
      }
    }
    return new Node.Entries(place, entries, false);
  }

  private static InputException syntaxError(
      String text, SpecLocation place, JsonProcessingException e) {
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
    String problem = e.getOriginalMessage().lines().findFirst().orElse("");
    if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
      line = marked.getProblemMark().getLine() + 1;
      problem = marked.getProblem();
    }
    return refusal(
        place,
        line,
        "not valid YAML: " + problem + hint(text.lines().skip(line - 1L).findFirst().orElse("")));
  }

  private static String hint(String line) {
    if (line.contains("\\")) {
      return "; put a Windows path in single quotes";
    }
    return line.contains("${") ? "; put ${NAME} in quotes" : "";
  }

  private static InputException refusal(SpecLocation place, int line, String problem) {
    Path file = place.file();
    return file == null
        ? new InputException(place + ": " + problem)
        : new InputException(file, line, problem);
  }
}
