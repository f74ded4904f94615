package org.pulsebench.internal.runs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.audit.DuplicateCheck;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.plan.DatasetRecording;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.plan.Inventory;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.RecordingWindows;
import org.pulsebench.internal.scoring.Scorer;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.results.Exclusion;
import org.pulsebench.results.ProtocolInfo;
import org.pulsebench.results.RecordingCounts;

/** Accounts for every recording and window of a run, and gathers the warnings about its data. */
final class DataAccount {
  private final Experiment experiment;
  private final Map<DatasetRecording, RecordingWindows> cuts = new LinkedHashMap<>();

  DataAccount(Plan plan, Cache cache) {
    experiment = plan.experiment();
    Map<String, Map<String, RecordingWindows>> datasets = new HashMap<>();
    plan.cuts()
        .forEach(
            (name, task) ->
                datasets.put(
                    name,
                    cache.has(task.key())
                        ? RecordingWindows.read(cache.read(task.key()))
                        : Map.of()));
    for (DatasetRecording item : experiment.needed()) {
      Optional.ofNullable(
              requireNonNull(datasets.get(item.dataset().name())).get(item.recording().id()))
          .ifPresent(cut -> cuts.put(item, cut));
    }
  }

  RecordingCounts counts() {
    Inventory inventory = experiment.inventory();
    Set<DatasetRecording> needed = Set.copyOf(experiment.needed());
    List<Exclusion> excluded = new ArrayList<>(inventory.excluded());
    for (DatasetRecording item : inventory.items()) {
      (needed.contains(item)
              ? whyUnused(cuts.get(item))
              : Optional.of("on neither side of the split"))
          .map(item::excluded)
          .ifPresent(excluded::add);
    }
    int used = (int) cuts.values().stream().filter(cut -> !cut.windows().isEmpty()).count();
    return new RecordingCounts(
        inventory.items().size() + inventory.excluded().size(), used, excluded);
  }

  private Optional<String> whyUnused(@Nullable RecordingWindows cut) {
    if (cut == null) {
      return Optional.of("the run stopped before its windows were cut");
    }
    if (cut.refusal() != null) {
      return Optional.of("unreadable: " + cut.refusal());
    }
    if (!cut.windows().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        cut.dropped().isEmpty()
            ? String.format(
                Locale.ROOT,
                "shorter than one window: %.2f s of %.2f s",
                cut.seconds(),
                experiment.spec().protocol().window().seconds())
            : "no usable window: " + describe(cut.dropped()));
  }

  /** What in the data makes the run incomplete. */
  List<String> failures() {
    List<String> failures = new ArrayList<>();
    cuts.forEach(
        (item, cut) ->
            Optional.ofNullable(cut.refusal())
                .ifPresent(reason -> failures.add(item.label() + " is unreadable: " + reason)));
    if (!cuts.isEmpty() && testCuts().values().stream().allMatch(cut -> cut.windows().isEmpty())) {
      failures.add("no test recording has a usable window");
    }
    return failures;
  }

  ProtocolInfo protocol() {
    Hasher windows = new Hasher();
    SortedMap<String, Integer> dropped = new TreeMap<>();
    int count = 0;
    for (Map.Entry<DatasetRecording, RecordingWindows> entry : testCuts().entrySet()) {
      RecordingWindows cut = entry.getValue();
      cut.dropped()
          .forEach((reason, windowCount) -> dropped.merge(reason, windowCount, Integer::sum));
      count += cut.windows().size();
      if (!cut.windows().isEmpty()) {
        windows
            .add(entry.getKey().label())
            .add(entry.getKey().recording().subject())
            .add(cut.hash());
      }
    }
    String windowsHash = windows.hex();
    ObjectNode settings = experiment.spec().protocol().comparable();
    return new ProtocolInfo(
        new Hasher().add(Scorer.VERSION).add(windowsHash).add(settings.toString()).hex(),
        SettingsTrees.flatten(settings, false),
        windowsHash,
        count,
        dropped,
        Scorer.VERSION);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(MethodWarnings.of(experiment));
    experiment
        .inventory()
        .opened()
        .forEach(
            (name, dataset) -> dataset.notes().forEach(note -> warnings.add(name + ": " + note)));
    List<DuplicateCheck.Entry> contents = new ArrayList<>();
    cuts.forEach(
        (item, cut) -> {
          cut.problems().forEach(problem -> warnings.add(item.label() + ": " + problem));
          if (cut.refusal() == null && (cut.windows().isEmpty() || !cut.dropped().isEmpty())) {
            warnings.add(
                item.label()
                    + ": "
                    + whyUnused(cut)
                        .map(reason -> "excluded, " + reason)
                        .orElseGet(
                            () -> "windows left out for all methods: " + describe(cut.dropped())));
          }
          Optional.ofNullable(cut.content())
              .ifPresent(
                  content ->
                      contents.add(
                          new DuplicateCheck.Entry(
                              item.label(), content.sourceHash(), content.referenceHash())));
        });
    warnings.addAll(DuplicateCheck.find(contents));
    return warnings;
  }

  private Map<DatasetRecording, RecordingWindows> testCuts() {
    Map<DatasetRecording, RecordingWindows> tested = new LinkedHashMap<>(cuts);
    tested.keySet().retainAll(experiment.foldNumbers().keySet());
    return tested;
  }

  private static String describe(SortedMap<String, Integer> dropped) {
    return dropped.entrySet().stream()
        .map(entry -> entry.getValue() + " (" + entry.getKey() + ")")
        .collect(Collectors.joining(", "));
  }
}
