package org.pulsebench.internal.ranking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.markup.ProseLists;
import org.pulsebench.internal.markup.RowDetail;
import org.pulsebench.internal.markup.TableCell;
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
  static TableCell nameCell(Standing row) {
    MethodSetup setup = of(row);
    String description = row.result().description();
    String more =
        Stream.of(
                setup.loss().isEmpty() ? "" : "Loss weights: " + loss(setup) + ". ",
                row.result().tuning().isEmpty() ? "" : "Tuned on validation subjects. ",
                setup.sweepOf() == null ? "" : "A variant in a sweep. ",
                setup.paper() == null || !setup.departures().isEmpty()
                    ? ""
                    : "No listed departure from " + setup.paper() + ".")
            .collect(Collectors.joining());
    String departs =
        "Departs from "
            + paper(setup)
            + " in "
            + FigureText.count(setup.departures().size(), "way");
    return TableCell.text(row.label())
        .styled(row.nameStyle())
        .withDetail(
            description.contains(setup.input())
                ? description
                : description + ", on " + setup.input())
        .withAside(new RowDetail(more, departs, setup.departures()));
  }

  static String loss(MethodSetup setup) {
    return setup.loss().entrySet().stream()
        .map(term -> term.getKey() + " " + FigureText.plain(term.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** For each paper, the departures that all its methods share, and then each one's own. */
  static List<String> departures(List<Standing> methods) {
    Map<String, List<Standing>> byPaper = new LinkedHashMap<>();
    methods.stream()
        .filter(method -> !of(method).departures().isEmpty())
        .forEach(
            method ->
                byPaper.computeIfAbsent(paper(of(method)), paper -> new ArrayList<>()).add(method));
    List<String> notes = new ArrayList<>();
    byPaper.forEach((paper, group) -> notes.addAll(departures(paper, group)));
    return notes;
  }

  private static List<String> departures(String paper, List<Standing> group) {
    List<String> shared = new ArrayList<>(of(group.get(0)).departures());
    group.forEach(method -> shared.retainAll(of(method).departures()));
    List<String> notes = new ArrayList<>();
    if (!shared.isEmpty()) {
      List<String> names = group.stream().map(Standing::name).toList();
      notes.add(
          ProseLists.list(names, "departs", "depart")
              + " from "
              + paper
              + ": "
              + joined(shared)
              + ".");
    }
    for (Standing method : group) {
      List<String> own =
          of(method).departures().stream().filter(item -> !shared.contains(item)).toList();
      if (!own.isEmpty()) {
        notes.add(
            method.name()
                + (shared.isEmpty() ? " departs from " + paper : " also")
                + ": "
                + joined(own)
                + ".");
      }
    }
    return notes;
  }

  static String joined(List<String> departures) {
    return departures.stream()
        .map(item -> item.replaceFirst("\\.$", ""))
        .collect(Collectors.joining("; "));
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
        ProseLists.list(leaked.stream().map(Standing::name).toList(), "was", "were")
            + " trained on "
            + FigureText.count(recordings.size(), "test recording")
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
                + ProseLists.list(swept)
                + " is "
                + CHOSEN_ON_TEST
                + ", so its figure is too good; tune chooses on validation subjects instead.");
  }

  private static String paper(MethodSetup setup) {
    return Objects.requireNonNullElse(setup.paper(), "its paper");
  }
}
