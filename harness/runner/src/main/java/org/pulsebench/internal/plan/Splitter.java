package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.spec.PartialSpec;
import org.pulsebench.internal.spec.Split;
import org.pulsebench.internal.text.NameSuggestion;

/** Divides recordings into folds. Only ids decide, so the order of files and the seeds do not. */
final class Splitter {
  private final Split split;
  private final Inventory inventory;
  private final List<DatasetRecording.Subject> subjects;
  private final Node node;
  private final Problems problems;

  private Splitter(PartialSpec draft, Inventory inventory) {
    this.split = draft.spec().protocol().split();
    this.inventory = inventory;
    this.subjects = inventory.subjects();
    this.node = draft.root().get("protocol").get("split");
    this.problems = draft.problems();
  }

  static List<Fold> split(PartialSpec draft, Inventory inventory) {
    Splitter splitter = new Splitter(draft, inventory);
    int before = draft.problems().reports();
    List<Fold> folds = splitter.folds();
    if (draft.problems().reports() == before) {
      splitter.checkSides(folds, draft.spec().trains());
      if (draft.spec().tune().any()) {
        splitter.checkValidation(folds, draft.root().get("tune"));
      }
    }
    return folds;
  }

  private List<Fold> folds() {
    return switch (split.kind()) {
      case NONE -> List.of(new Fold(1, List.of(), List.of(), inventory.items()));
      case HOLDOUT -> List.of(holdout());
      case K_FOLD -> kFold();
      case CROSS_DATASET -> List.of(crossDataset());
      case OFFICIAL -> official();
      case BY_CLIP -> List.of(byClip());
    };
  }

  private Fold holdout() {
    Integer last = split.testLast();
    if (last != null && last > subjects.size()) {
      problems.add(node.get("test_last"), "there are only " + subjects.size() + " subjects");
    }
    List<DatasetRecording.Subject> test =
        last == null
            ? named(split.test(), node.get("test"))
            : subjects.subList(Math.max(0, subjects.size() - last), subjects.size());
    List<DatasetRecording.Subject> train =
        split.train().isEmpty() ? allBut(test) : named(split.train(), node.get("train"));
    train.stream()
        .filter(test::contains)
        .forEach(
            both ->
                problems.add(
                    node.get("train"),
                    "subject '" + both.id() + "' is on both sides of the split"));
    return fold(1, train, test);
  }

  /** Someone who is on both sides is tested, and not trained on. */
  private Fold crossDataset() {
    List<DatasetRecording> test = from(split.test());
    List<DatasetRecording> offered = from(split.train());
    List<DatasetRecording.Subject> train =
        new ArrayList<>(offered.stream().map(DatasetRecording::subject).toList());
    train.removeAll(test.stream().map(DatasetRecording::subject).collect(Collectors.toSet()));
    Fold people = fold(1, train, List.of());
    Set<DatasetRecording> usable = Set.copyOf(offered);
    return new Fold(
        1,
        people.training().stream().filter(usable::contains).toList(),
        people.validation().stream().filter(usable::contains).toList(),
        test);
  }

  private List<Fold> kFold() {
    if (split.folds() > subjects.size()) {
      problems.add(
          node.get("folds"),
          split.folds()
              + " folds need at least as many subjects, and there are "
              + subjects.size());
      return List.of();
    }
    List<Fold> folds = new ArrayList<>();
    for (int fold = 0; fold < split.folds(); fold++) {
      List<DatasetRecording.Subject> test =
          IntStream.iterate(fold, i -> i < subjects.size(), i -> i + split.folds())
              .mapToObj(subjects::get)
              .toList();
      folds.add(fold(fold + 1, allBut(test), test));
    }
    return folds;
  }

  private List<Fold> official() {
    SortedMap<Integer, List<DatasetRecording.Subject>> tests = new TreeMap<>();
    inventory
        .opened()
        .forEach(
            (name, dataset) -> {
              if (dataset.officialFolds().isEmpty()) {
                problems.add(
                    node.get("type"),
                    "dataset '" + name + "' has no official split; use holdout or k-fold");
              }
              for (int i = 0; i < dataset.officialFolds().size(); i++) {
                for (String id : dataset.officialFolds().get(i)) {
                  DatasetRecording.Subject subject = new DatasetRecording.Subject(people(name), id);
                  if (subjects.contains(subject)) {
                    tests.computeIfAbsent(i + 1, unused -> new ArrayList<>()).add(subject);
                  }
                }
              }
            });
    return tests.entrySet().stream()
        .map(test -> officialFold(test.getKey(), test.getValue()))
        .toList();
  }

  /** A published validation set is used unless it would leave no one on either side. */
  private Fold officialFold(int number, List<DatasetRecording.Subject> test) {
    Set<DatasetRecording.Subject> published = new HashSet<>();
    inventory
        .opened()
        .forEach(
            (name, dataset) ->
                dataset
                    .officialValidation()
                    .forEach(id -> published.add(new DatasetRecording.Subject(people(name), id))));
    List<DatasetRecording.Subject> others = allBut(test);
    List<DatasetRecording.Subject> validation =
        others.stream().filter(published::contains).toList();
    return validation.isEmpty() || validation.equals(others) || split.validationShare() == 0
        ? fold(number, others, test)
        : fold(number, others, validation, test);
  }

  private Fold byClip() {
    Map<DatasetRecording.Subject, List<DatasetRecording>> clips =
        inventory.items().stream().collect(Collectors.groupingBy(DatasetRecording::subject));
    List<DatasetRecording> rest = new ArrayList<>();
    List<DatasetRecording> test = new ArrayList<>();
    for (DatasetRecording.Subject subject : subjects) {
      List<DatasetRecording> own = requireNonNull(clips.get(subject));
      int kept = own.size() - Math.max(1, (int) Math.round(own.size() * split.testShare()));
      rest.addAll(own.subList(0, kept));
      test.addAll(own.subList(kept, own.size()));
    }
    List<DatasetRecording> validation = forValidation(rest);
    rest.removeAll(Set.copyOf(validation));
    return new Fold(1, rest, validation, test);
  }

  private Fold fold(
      int number, List<DatasetRecording.Subject> train, List<DatasetRecording.Subject> test) {
    List<DatasetRecording.Subject> candidates =
        subjects.stream().filter(Set.copyOf(train)::contains).toList();
    return fold(number, train, forValidation(candidates), test);
  }

  private Fold fold(
      int number,
      List<DatasetRecording.Subject> train,
      List<DatasetRecording.Subject> validation,
      List<DatasetRecording.Subject> test) {
    return new Fold(
        number,
        recordingsOf(train.stream().filter(subject -> !validation.contains(subject)).toList()),
        recordingsOf(validation),
        recordingsOf(test));
  }

  /** An even spread of the candidates. With fewer than three, all are needed for training. */
  private <T> List<T> forValidation(List<T> candidates) {
    int size = candidates.size();
    if (size < 3 || split.validationShare() == 0) {
      return List.of();
    }
    int count = Math.min(size - 1, Math.max(1, (int) Math.round(size * split.validationShare())));
    return IntStream.range(0, count)
        .mapToObj(i -> candidates.get((int) ((i + 0.5) * size / count)))
        .toList();
  }

  private List<DatasetRecording.Subject> named(List<String> ids, Node at) {
    List<DatasetRecording.Subject> found = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      String id = ids.get(i);
      Set<DatasetRecording.Subject> labelled =
          inventory.items().stream()
              .filter(item -> item.subjectLabel().equals(id))
              .map(DatasetRecording::subject)
              .collect(Collectors.toSet());
      if (!found.addAll(
          subjects.stream()
              .filter(subject -> subject.id().equals(id) || labelled.contains(subject))
              .toList())) {
        problems.add(
            at.item(i),
            "unknown subject '"
                + id
                + "'; "
                + NameSuggestion.hint(
                    id, subjects.stream().map(DatasetRecording.Subject::id).toList()));
      }
    }
    return found;
  }

  private List<DatasetRecording> from(List<String> datasets) {
    return inventory.items().stream()
        .filter(item -> datasets.contains(item.dataset().name()))
        .toList();
  }

  private String people(String dataset) {
    return inventory.of(dataset).stream()
        .findAny()
        .map(item -> item.dataset().people())
        .orElse(dataset);
  }

  private List<DatasetRecording.Subject> allBut(List<DatasetRecording.Subject> test) {
    Set<DatasetRecording.Subject> tested = Set.copyOf(test);
    return subjects.stream().filter(subject -> !tested.contains(subject)).toList();
  }

  private List<DatasetRecording> recordingsOf(List<DatasetRecording.Subject> chosen) {
    Set<DatasetRecording.Subject> set = Set.copyOf(chosen);
    return inventory.items().stream().filter(item -> set.contains(item.subject())).toList();
  }

  private void checkSides(List<Fold> folds, boolean trains) {
    if (folds.stream().allMatch(fold -> fold.test().isEmpty())) {
      problems.add(node, "none of the split's test subjects is in the data");
    }
    if (trains && folds.stream().anyMatch(fold -> fold.training().isEmpty())) {
      boolean shared =
          inventory.items().stream().anyMatch(item -> item.dataset().samePeopleAs() != null);
      problems.add(
          node,
          "leaves no recording to train on"
              + (shared ? "; by same_people_as, no one who is tested can be trained on" : ""));
    }
  }

  private void checkValidation(List<Fold> folds, Node tune) {
    if (folds.stream().anyMatch(fold -> fold.validation().isEmpty())) {
      problems.add(
          tune,
          "tuning needs validation subjects, and a fold with under three training subjects has none");
    }
  }
}
