package org.pulsebench.internal.plan;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pulsebench.internal.spec.PartialSpec;
import org.pulsebench.internal.spec.Spec;
import org.pulsebench.internal.spec.SpecReader;

/**
 * A spec together with its data and folds, all checked.
 *
 * @param specWarnings doubts about how the spec's files were read
 */
public record Experiment(
    Spec spec, Inventory inventory, List<Fold> folds, List<String> specWarnings) {
  /** Throws an {@link InputException} that lists every problem of the spec and its datasets. */
  public static Experiment load(
      Path file, List<String> assignments, Map<String, String> environment) {
    PartialSpec draft = SpecReader.read(file, assignments, environment, true);
    Inventory inventory = Inventory.take(draft);
    InputNeeds.check(draft, inventory);
    boolean whole =
        draft.splittable()
            && inventory.opened().size() == draft.spec().datasets().size()
            && !inventory.items().isEmpty();
    List<Fold> folds = whole ? Splitter.split(draft, inventory) : List.of();
    return new Experiment(draft.accept(), inventory, folds, draft.problems().warnings());
  }

  /** The recordings on some side of some fold. */
  public List<DatasetRecording> needed() {
    Set<DatasetRecording> needed = new HashSet<>(tested());
    folds.forEach(fold -> needed.addAll(fold.seen()));
    return inventory.items().stream().filter(needed::contains).toList();
  }

  /** The recordings that are scored, in the inventory's order. */
  public List<DatasetRecording> tested() {
    return inventory.items().stream().filter(foldNumbers()::containsKey).toList();
  }

  /** The fold in which each scored recording is tested. */
  public Map<DatasetRecording, Integer> foldNumbers() {
    Map<DatasetRecording, Integer> numbers = new HashMap<>();
    folds.forEach(fold -> fold.test().forEach(item -> numbers.put(item, fold.number())));
    return numbers;
  }

  /** Whether the tested recordings show palms, so that {@code face} stands for the palm. */
  public boolean testsPalms() {
    return InputNeeds.showPalms(tested());
  }
}
