package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsebench.api.Contents;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.PartialSpec;
import org.pulsebench.internal.spec.RoughSpec;
import org.pulsebench.internal.text.NameSuggestion;

/** Checks that the recordings hold what each method reads. */
final class InputNeeds {
  private InputNeeds() {}

  static void check(PartialSpec draft, Inventory inventory) {
    for (String dataset : inventory.opened().keySet()) {
      Map<Contents, DatasetRecording> kinds = kinds(inventory.of(dataset));
      for (MethodSpec method : draft.spec().methods()) {
        Node node = requireNonNull(draft.methodNodes().get(method.name()));
        if (method.crop().isPresent()
            && !hasPixels(inventory.of(dataset), node, draft.problems())) {
          continue;
        }
        Node space = draft.root().get("tune").get("space").get(method.name());
        for (MethodSpec tried : draft.spec().withTrials(method)) {
          kinds.forEach(
              (contents, example) ->
                  check(
                      tried,
                      tried.equals(method) ? node : space,
                      contents,
                      place(example),
                      draft.problems()));
        }
      }
    }
  }

  /** Whether all the recordings that can say show a palm and no face. */
  static boolean showPalms(List<DatasetRecording> items) {
    boolean any = false;
    for (DatasetRecording item : items) {
      Optional<List<String>> skin = contents(item).map(contents -> contents.resolve(Contents.FACE));
      if (skin.isPresent() && !skin.get().equals(List.of(Contents.PALM))) {
        return false;
      }
      any |= skin.isPresent();
    }
    return any;
  }

  private static String place(DatasetRecording item) {
    return "dataset '" + item.dataset().name() + "' (recording " + item.recording().id() + ")";
  }

  private static boolean hasPixels(List<DatasetRecording> items, Node method, Problems problems) {
    Optional<DatasetRecording> without =
        items.stream()
            .filter(item -> contents(item).isPresent() && !item.recording().hasPixels())
            .findFirst();
    without.ifPresent(
        item ->
            problems.add(
                method.get("model"),
                "the model reads pixels, and "
                    + place(item)
                    + " has none; they need a video or a folder of frames"));
    return without.isEmpty();
  }

  /** The first recording of each kind. One that cannot say is reported when it is read. */
  private static Map<Contents, DatasetRecording> kinds(List<DatasetRecording> items) {
    Map<Contents, DatasetRecording> kinds = new LinkedHashMap<>();
    items.forEach(item -> contents(item).ifPresent(contents -> kinds.putIfAbsent(contents, item)));
    return kinds;
  }

  private static Optional<Contents> contents(DatasetRecording item) {
    try {
      return Optional.of(item.recording().contents());
    } catch (InputException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private static void check(
      MethodSpec method, Node node, Contents contents, String where, Problems problems) {
    if (method.readsRegions() && contents.grid().isEmpty()) {
      problems.add(
          node.get("model"),
          "the model reads several skin regions, and "
              + where
              + " has "
              + (contents.regions().isEmpty() ? "none" : "only one")
              + "; use video, or a table with <region>_r, _g and _b columns");
    } else if (method.rough() instanceof RoughSpec.Column source) {
      if (!contents.columns().contains(source.column())) {
        problems.add(
            node.get("rough").get("column"),
            where
                + " has no column '"
                + source.column()
                + "'; "
                + NameSuggestion.hint(source.column(), contents.columns()));
      }
    } else if (contents.regions().isEmpty()) {
      problems.add(
          node.get("rough"),
          where
              + " has no colours, only the signals "
              + contents.columns()
              + "; use rough: {column: NAME}");
    } else if (contents.resolve(method.region()).isEmpty()) {
      problems.add(
          node.get("region"),
          where
              + " has no region '"
              + method.region()
              + "'; "
              + NameSuggestion.hint(method.region(), contents.regions()));
    }
  }
}
