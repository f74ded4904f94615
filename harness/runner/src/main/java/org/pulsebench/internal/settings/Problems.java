package org.pulsebench.internal.settings;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pulsebench.api.InputException;

/** Collects everything that is wrong with a spec, to report it at once. */
public final class Problems {
  private static final int SHOWN = 200;

  private record Problem(SpecLocation place, String message) {}

  private final Set<Problem> found = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private int reports;

  public void add(Node at, String message) {
    reports++;
    found.add(new Problem(at.place(), message));
  }

  /** Notes a doubt that does not stop the spec from running. */
  public void warn(String message) {
    warnings.add(message);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Grows with every report, a repeated one too, so a caller can tell whether a step failed. */
  public int reports() {
    return reports;
  }

  /** Throws an {@link InputException} that lists the problems, if there are any. */
  public void raise() {
    if (found.isEmpty()) {
      return;
    }
    String lines =
        found.stream()
            .sorted(
                Comparator.comparing((Problem problem) -> String.valueOf(problem.place().file()))
                    .thenComparingInt(problem -> problem.place().line()))
            .limit(SHOWN)
            .map(problem -> problem.place() + ": " + problem.message())
            .collect(Collectors.joining("\n  "));
    String shown = found.size() > SHOWN ? " (the first " + SHOWN + " follow)" : "";
    String message =
        found.size() == 1 ? lines : found.size() + " problems" + shown + "\n  " + lines;
    // A warning may be the cause, as when a garbled path is not found.
    throw new InputException(
        message
            + warnings.stream().map(line -> "\nwarning: " + line).collect(Collectors.joining()));
  }
}
