package org.pulsebench.internal.ranking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.markup.Cell;
import org.pulsebench.internal.markup.Numbers;
import org.pulsebench.internal.markup.Words;
import org.pulsebench.results.MethodSetup;
import org.pulsebench.results.Results;

/** Says what ran under a method's name, and what its place in the ranking cannot be taken for. */
public final class SetupText {
  /** Stands with every ranking that holds a sweep's variants. */
  public static final String CHOSEN_ON_TEST = "chosen on test subjects";

  private static final MethodSetup UNKNOWN =
      new MethodSetup("", null, Map.of(), null, List.of(), null);

  private SetupText() {}

  static MethodSetup of(Standing row) {
    return Objects.requireNonNullElse(row.result().setup(), UNKNOWN);
  }

  /** The row's name, with all else that is known of it. */
  static Cell nameCell(Standing row) {
    MethodSetup setup = of(row);
    String description = row.result().description();
    String detail =
        Stream.of(
                description.equals(setup.input()) ? "" : description,
                setup.loss().isEmpty() ? "" : "loss weights: " + loss(setup),
                row.result().tuning().isEmpty() ? "" : "tuned on validation subjects",
                setup.sweepOf() == null ? "" : "a variant in a sweep",
                setup.paper() == null || !setup.departures().isEmpty()
                    ? ""
                    : "no listed departure from " + setup.paper())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return Cell.text(row.label())
        .styled(row.nameStyle())
        .withDetail(detail)
        .withList(
            "Departs from "
                + paper(setup)
                + " in "
                + Numbers.count(setup.departures().size(), "way"),
            setup.departures());
  }

  static String loss(MethodSetup setup) {
    return setup.loss().entrySet().stream()
        .map(term -> term.getKey() + " " + Numbers.plain(term.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** A note for each set of methods that depart from a paper in the same ways. */
  static List<String> departures(List<Standing> methods) {
    return methods.stream()
        .filter(method -> !of(method).departures().isEmpty())
        .collect(
            Collectors.groupingBy(
                method -> " from " + paper(of(method)) + ": " + sentences(of(method).departures()),
                LinkedHashMap::new,
                Collectors.mapping(Standing::name, Collectors.toList())))
        .entrySet()
        .stream()
        .map(entry -> Words.list(entry.getValue(), "departs", "depart") + entry.getKey())
        .toList();
  }

  static String sentences(List<String> items) {
    return items.stream()
        .map(item -> item.endsWith(".") ? item : item + ".")
        .collect(Collectors.joining(" "));
  }

  /** Empty if no method was trained on a test recording. */
  static List<String> leaks(List<Standing> methods) {
    List<Standing> leaked = methods.stream().filter(Standing::leaked).toList();
    if (leaked.isEmpty()) {
      return List.of();
    }
    List<String> recordings =
        leaked.stream().flatMap(method -> method.result().trainedOn().stream()).distinct().toList();
    return List.of(
        Words.list(leaked.stream().map(Standing::name).toList(), "was", "were")
            + " trained on "
            + Numbers.count(recordings.size(), "test recording")
            + (leaked.size() == 1 ? ", so its" : " between them, so their")
            + " figures say nothing about new people.");
  }

  /** Empty unless the run ranks two or more variants of one method. */
  public static Optional<String> sweep(Results results) {
    List<String> bases =
        Standing.ranked(results).stream()
            .map(method -> of(method).sweepOf())
            .filter(Objects::nonNull)
            .toList();
    List<String> swept =
        bases.stream()
            .filter(base -> bases.indexOf(base) != bases.lastIndexOf(base))
            .distinct()
            .toList();
    return swept.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The best variant in the sweep of "
                + Words.list(swept)
                + " is "
                + CHOSEN_ON_TEST
                + ", so its figure is too good; tune chooses on validation subjects instead.");
  }

  private static String paper(MethodSetup setup) {
    return Objects.requireNonNullElse(setup.paper(), "its paper");
  }
}
