package org.pulsebench.internal.plan;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.spec.DatasetSpec;
import org.pulsebench.internal.spec.PartialSpec;
import org.pulsebench.internal.text.NameSuggestion;
import org.pulsebench.internal.text.NaturalOrder;
import org.pulsebench.results.Exclusion;

/**
 * What the spec's datasets hold, found without decoding anything.
 *
 * @param items the recordings that the spec does not exclude, in natural order by dataset
 * @param excluded the others
 * @param opened the datasets that could be opened, by name
 */
public record Inventory(
    List<DatasetRecording> items, List<Exclusion> excluded, Map<String, Dataset> opened) {
  static Inventory take(PartialSpec draft) {
    List<DatasetRecording> items = new ArrayList<>();
    List<Exclusion> excluded = new ArrayList<>();
    Map<String, Dataset> opened = new LinkedHashMap<>();
    for (DatasetSpec<?> spec : draft.spec().datasets()) {
      Node node = draft.root().get("datasets").get(spec.name());
      try {
        Dataset dataset = spec.open();
        checkIds(spec, dataset, node, draft.problems());
        opened.put(spec.name(), dataset);
        Set<String> leftOut = Set.copyOf(spec.exclude());
        TagFilter filter = new TagFilter(spec.where());
        int reports = draft.problems().reports();
        filter.check(dataset.recordings(), node.get("where"), draft.problems());
        int before = items.size();
        for (DatasetRecording item : sorted(spec, dataset)) {
          Optional<String> whyNot =
              leftOut.contains(item.recording().id())
                  ? Optional.of("excluded by the spec")
                  : filter.whyNot(item.recording());
          whyNot.ifPresentOrElse(
              reason -> excluded.add(item.excluded(reason)), () -> items.add(item));
        }
        if (items.size() == before && draft.problems().reports() == reports) {
          draft.problems().add(node, "has no recording to use");
        }
      } catch (InputException | UncheckedIOException e) {
        draft.problems().add(node, String.valueOf(e.getMessage()));
      }
    }
    return new Inventory(items, excluded, opened);
  }

  public boolean synthetic() {
    return opened.values().stream().anyMatch(Dataset::synthetic);
  }

  List<DatasetRecording> of(String dataset) {
    return items.stream().filter(item -> item.dataset().name().equals(dataset)).toList();
  }

  /** In natural order by dataset. */
  List<DatasetRecording.Subject> subjects() {
    return opened.keySet().stream()
        .flatMap(
            name ->
                items.stream()
                    .filter(item -> item.dataset().people().equals(name))
                    .map(DatasetRecording::subject)
                    .distinct()
                    .sorted(Comparator.comparing(DatasetRecording.Subject::id, NaturalOrder.TEXT)))
        .toList();
  }

  private static List<DatasetRecording> sorted(DatasetSpec<?> spec, Dataset dataset) {
    return dataset.recordings().stream()
        .sorted(Comparator.comparing(Recording::id, NaturalOrder.TEXT))
        .map(recording -> new DatasetRecording(spec, recording))
        .toList();
  }

  private static void checkIds(DatasetSpec<?> spec, Dataset dataset, Node node, Problems problems) {
    Set<String> ids = new LinkedHashSet<>();
    for (DatasetRecording item : sorted(spec, dataset)) {
      if (!ids.add(item.recording().id())) {
        problems.add(node, "two recordings have the id '" + item.recording().id() + "'");
      }
    }
    for (int i = 0; i < spec.exclude().size(); i++) {
      String id = spec.exclude().get(i);
      if (!ids.contains(id)) {
        problems.add(
            node.get("exclude").item(i),
            "unknown recording '" + id + "'; " + NameSuggestion.hint(id, ids));
      }
    }
  }
}
