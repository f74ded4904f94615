package org.pulsebench.internal.plan;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.text.NameSuggestion;

/** A dataset's {@code where}. Letter case does not matter. */
record TagFilter(Map<String, List<String>> where) {
  static final String REASON = "left out by where";

  /**
   * A recording's length is unknown until it is decoded, so its tags are asked for at these times.
   * If they differ, the recording stays, and each of its windows is judged.
   */
  private static final double[] PROBE_SECONDS =
      DoubleStream.iterate(0, at -> at < 100_000, at -> 1.5 * at + 1).toArray();

  boolean keeps(Recording recording, double atSeconds) {
    return where.isEmpty() || mismatch(recording.tags(atSeconds)).isEmpty();
  }

  /** Why no part of a recording is wanted; empty if some part may be. */
  Optional<String> whyNot(Recording recording) {
    if (where.isEmpty()) {
      return Optional.empty();
    }
    List<Map<String, String>> tags = tags(recording);
    // A file that holds its own tags loses them when it breaks, and must be named as broken.
    return tags.size() > 1 || (tags.get(0).isEmpty() && isBroken(recording))
        ? Optional.empty()
        : mismatch(tags.get(0)).map(cause -> REASON + ": " + cause);
  }

  /**
   * A tag that no recording has is an error. So is a tag none of whose values occurs, while one
   * absent value among others, as in a partial download, is a warning.
   */
  void check(List<Recording> recordings, Node node, Problems problems) {
    if (where.isEmpty()) {
      return;
    }
    SortedMap<String, Set<String>> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Recording recording : recordings) {
      for (Map<String, String> tags : tags(recording)) {
        tags.forEach(
            (tag, value) ->
                found
                    .computeIfAbsent(tag, unused -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                    .add(value));
      }
    }
    where.forEach(
        (tag, wanted) -> {
          Set<String> values = found.get(tag);
          if (values == null) {
            problems.add(
                node.get(tag),
                "no recording has the tag '"
                    + tag
                    + "'; "
                    + (found.isEmpty()
                        ? "they have no tags"
                        : NameSuggestion.hint(tag, found.keySet())));
          } else if (wanted.isEmpty()) {
            problems.add(node.get(tag), "needs at least one value");
          } else {
            checkValues(tag, wanted, values, node.get(tag), problems);
          }
        });
  }

  private static void checkValues(
      String tag, List<String> wanted, Set<String> values, Node node, Problems problems) {
    for (String value : wanted) {
      if (!values.contains(value)) {
        String message =
            "no recording has " + tag + " '" + value + "'; " + NameSuggestion.hint(value, values);
        if (wanted.stream().anyMatch(values::contains)) {
          problems.warn(node.place() + ": " + message);
        } else {
          problems.add(node, message);
        }
      }
    }
  }

  private Optional<String> mismatch(Map<String, String> given) {
    SortedMap<String, String> tags = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    tags.putAll(given);
    for (Map.Entry<String, List<String>> wanted : new TreeMap<>(where).entrySet()) {
      String value = tags.get(wanted.getKey());
      if (value == null || wanted.getValue().stream().noneMatch(value::equalsIgnoreCase)) {
        return Optional.of(wanted.getKey() + " is " + (value == null ? "not given" : value));
      }
    }
    return Optional.empty();
  }

  private static boolean isBroken(Recording recording) {
    try {
      recording.contents();
      return false;
    } catch (InputException | UncheckedIOException e) {
      return true;
    }
  }

  private static List<Map<String, String>> tags(Recording recording) {
    return DoubleStream.of(PROBE_SECONDS).mapToObj(recording::tags).distinct().toList();
  }
}
