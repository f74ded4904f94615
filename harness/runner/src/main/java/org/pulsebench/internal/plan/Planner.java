package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Device;
import org.pulsebench.api.InputException;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.CodeHash;
import org.pulsebench.internal.cache.FileHashes;
import org.pulsebench.internal.settings.Trees;
import org.pulsebench.internal.spec.DatasetSpec;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelSpec;
import org.pulsebench.internal.spec.Protocol;
import org.pulsebench.internal.spec.RoughSpec;

/**
 * Builds the plan: hashes the inputs, and gives each task exactly the ingredients it depends on.
 */
public final class Planner {
  private static final String CODE = "the code";

  private final Experiment experiment;
  private final Protocol protocol;
  private final Device device;
  private final FileHashes hashes;
  private final Map<String, String> inputs = new LinkedHashMap<>();
  private final Map<Item, Task> extractions = new LinkedHashMap<>();
  private final Map<String, Task> cuts = new LinkedHashMap<>();

  private Planner(Experiment experiment, Device device, FileHashes hashes) {
    this.experiment = experiment;
    this.protocol = experiment.spec().protocol();
    this.device = device;
    this.hashes = hashes;
  }

  /**
   * Plans an experiment.
   *
   * @param device CPU or GPU, already resolved
   * @param rehash whether to read files that look unchanged too
   * @param progress hears the share of the recordings that has been hashed
   */
  public static Plan plan(
      Experiment experiment,
      Device device,
      Cache cache,
      boolean rehash,
      TrainingJob.Progress progress) {
    String scope =
        experiment.spec().datasets().stream()
            .map(dataset -> dataset.path() + "\n")
            .collect(Collectors.joining());
    Planner planner = new Planner(experiment, device, new FileHashes(cache, scope, rehash));
    planner.planRecordings(progress);
    List<Plan.Unit> units =
        experiment.spec().methods().stream()
            .flatMap(method -> planner.units(method).stream())
            .toList();
    planner.hashes.save();
    return new Plan(experiment, device, planner.inputs, planner.extractions, planner.cuts, units);
  }

  private void planRecordings(TrainingJob.Progress progress) {
    List<Item> needed = experiment.needed();
    Map<Item, Extraction> found = new HashMap<>();
    for (DatasetSpec<?> dataset : experiment.spec().datasets()) {
      String code = CodeHash.of(List.of(dataset.adapter().getClass()));
      List<Item> items =
          needed.stream().filter(item -> item.dataset().name().equals(dataset.name())).toList();
      for (Item item : items) {
        Extraction extraction = new Extraction(item, hashes);
        found.put(item, extraction);
        inputs.put(item.label(), extraction.content());
        Map<String, String> ingredients =
            Map.of(
                CODE,
                code,
                "its files or their settings",
                extraction.content(),
                "its names",
                extraction.names());
        extractions.put(
            item, new Task(Task.Stage.EXTRACT, item.label(), ingredients, List.of(), extraction));
        progress.reached(extractions.size() / (double) needed.size());
      }
      Map<String, String> settings = Trees.flatten(protocol.tree().without("split"), false);
      cuts.put(
          dataset.name(),
          new Task(
              Task.Stage.CUT,
              dataset.name(),
              settings,
              extractionsOf(items),
              new Cutting(protocol, items, extractions)));
    }
    if (experiment.spec().trains()) {
      experiment.folds().forEach(fold -> refuseLeak(fold, found));
    }
  }

  /** Catches one recording under two names, which ids cannot show. */
  private void refuseLeak(Fold fold, Map<Item, Extraction> found) {
    Map<String, Item> seen = new HashMap<>();
    for (Item item : fold.seen()) {
      if (requireNonNull(found.get(item)).readable()) {
        seen.put(inputs.get(item.label()), item);
      }
    }
    for (Item item : fold.test()) {
      Item twin = seen.get(inputs.get(item.label()));
      if (twin != null) {
        throw new InputException(
            twin.label()
                + " and "
                + item.label()
                + " are the same recording, and on both sides of fold "
                + fold.number()
                + "; exclude one of them");
      }
    }
  }

  private List<Plan.Unit> units(MethodSpec method) {
    if (!method.trains()) {
      return List.of(unit(method, method.name(), null, experiment.tested()));
    }
    List<Plan.Unit> units = new ArrayList<>();
    for (long seed : experiment.spec().seeds()) {
      for (Fold fold : experiment.folds()) {
        String label = method.name() + " fold " + fold.number() + " seed " + seed;
        Training training =
            new Training(
                method,
                protocol,
                fold,
                seed,
                device,
                extractions,
                experiment.inventory().synthetic());
        Map<String, String> ingredients = ingredients(method);
        ingredients.putAll(training.conditions());
        Task task =
            new Task(Task.Stage.TRAIN, label, ingredients, extractionsOf(fold.seen()), training);
        units.add(unit(method, label, new Plan.Trained(seed, fold, task), fold.test()));
      }
    }
    return units;
  }

  private Plan.Unit unit(
      MethodSpec method, String label, Plan.@Nullable Trained trained, List<Item> test) {
    TestSet set = new TestSet(protocol, test, extractions, cuts);
    List<Task> needs = new ArrayList<>(extractionsOf(test));
    test.stream()
        .map(item -> item.dataset().name())
        .distinct()
        .forEach(dataset -> needs.add(requireNonNull(cuts.get(dataset))));
    Task training = trained == null ? null : trained.task();
    Optional.ofNullable(training).ifPresent(needs::add);
    Task predict =
        new Task(
            Task.Stage.PREDICT,
            label,
            ingredients(method),
            needs,
            new Prediction(method, training, set));
    Task score =
        new Task(
            Task.Stage.SCORE, label, Map.of(), List.of(predict), new Scoring(method, predict, set));
    return new Plan.Unit(method, trained, test, predict, score);
  }

  /** A method's name and the places of its files are left out, so that either can change. */
  private Map<String, String> ingredients(MethodSpec method) {
    Map<String, String> ingredients = Trees.flatten(method.tree(), false);
    List<Class<?>> plugins = new ArrayList<>();
    if (method.rough() instanceof RoughSpec.Computed<?> computed) {
      plugins.add(computed.method().getClass());
    }
    ModelSpec<?> model = method.model();
    if (model != null) {
      plugins.addAll(model.code());
      for (Path file : model.files()) {
        String hash =
            hashes.of(List.of(file)).orElseThrow(() -> new InputException(file, "cannot be read"));
        ingredients.replaceAll((name, value) -> value.equals(file.toString()) ? "" : value);
        ingredients.merge("the model's file", hash, String::concat);
        inputs.merge("model of " + method.name(), hash, String::concat);
      }
    }
    ingredients.put(CODE, CodeHash.of(plugins));
    return ingredients;
  }

  private List<Task> extractionsOf(List<Item> items) {
    return items.stream().map(item -> requireNonNull(extractions.get(item))).toList();
  }
}
