package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Device;
import org.pulsebench.api.InputException;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.CodeHash;
import org.pulsebench.internal.cache.FileHashes;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelSpec;
import org.pulsebench.internal.spec.Protocol;
import org.pulsebench.internal.spec.RoughSpec;
import org.pulsebench.internal.spec.Spec;
import org.pulsebench.internal.spec.Tune;

/** Builds the plan, giving each task exactly the ingredients that it depends on. */
public final class Planner {
  static final String CODE = "the code";

  private final Experiment experiment;
  private final Spec spec;
  private final Device device;
  private final FileHashes hashes;
  private final RecordingTasks recordings;
  private final Map<String, Task> cuts;
  private final Map<String, String> inputs;

  private Planner(Experiment experiment, Device device, FileHashes hashes, RecordingPlanner read) {
    this.experiment = experiment;
    this.spec = experiment.spec();
    this.device = device;
    this.hashes = hashes;
    this.recordings = read.recordings();
    this.cuts = read.cuts();
    this.inputs = new LinkedHashMap<>(read.inputs());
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
    FileHashes hashes = new FileHashes(cache, scope, rehash);
    Plan plan =
        new Planner(experiment, device, hashes, new RecordingPlanner(experiment, hashes, progress))
            .plan();
    hashes.save();
    return plan;
  }

  private Plan plan() {
    List<Plan.Unit> units =
        spec.methods().stream().flatMap(method -> units(method).stream()).toList();
    return new Plan(experiment, device, inputs, recordings, cuts, units, controls());
  }

  private List<Plan.Unit> units(MethodSpec method) {
    if (!method.trains() && spec.tune().of(method).isEmpty()) {
      MethodChoice asWritten = new MethodChoice(method, List.of(), spec.tune().metric());
      return List.of(unit(asWritten, method.name(), null, null));
    }
    Map<Fold, MethodChoice> choices = new LinkedHashMap<>();
    experiment.folds().forEach(fold -> choices.put(fold, choice(method, fold)));
    List<Plan.Unit> units = new ArrayList<>();
    if (!method.trains()) {
      choices.forEach((fold, choice) -> units.add(unit(choice, label(method, fold), fold, null)));
      return units;
    }
    for (long seed : spec.seeds()) {
      choices.forEach(
          (fold, choice) -> {
            String label = label(method, fold) + " seed " + seed;
            Plan.Trained trained = new Plan.Trained(seed, fold, train(choice, label, fold, seed));
            units.add(unit(choice, label, fold, trained));
          });
    }
    return units;
  }

  private static String label(MethodSpec method, Fold fold) {
    return method.name() + " fold " + fold.number();
  }

  private MethodChoice choice(MethodSpec method, Fold fold) {
    List<MethodChoice.Trial> trials = new ArrayList<>();
    for (Tune.Candidate candidate : spec.tune().of(method)) {
      MethodSpec tried = candidate.method();
      TrainingWork training = tried.trains() ? training(tried, fold, trialSeed()) : null;
      Map<String, String> ingredients = ingredients(tried);
      ingredients.putAll(training == null ? Map.of() : training.conditions());
      ingredients.putAll(scoringSettings(spec.protocol()));
      ingredients.putAll(narrowing(fold.seen()));
      trials.add(
          new MethodChoice.Trial(
              candidate,
              new Task(
                  Task.Stage.TUNE,
                  label(method, fold) + " trial " + (trials.size() + 1),
                  ingredients,
                  recordings.of(training == null ? fold.validation() : fold.seen(), tried),
                  new TrialWork(tried, training, fold.validation(), recordings))));
    }
    return new MethodChoice(method, trials, spec.tune().metric());
  }

  private long trialSeed() {
    return spec.seeds().get(0);
  }

  private TrainingWork training(MethodSpec method, Fold fold, long seed) {
    return new TrainingWork(
        method, fold, seed, device, recordings, experiment.inventory().synthetic());
  }

  private Task train(MethodChoice choice, String label, Fold fold, long seed) {
    TrainingWork asWritten = training(choice.written(), fold, seed);
    Map<String, String> ingredients = ingredients(choice);
    ingredients.putAll(asWritten.conditions());
    ingredients.putAll(narrowing(fold.seen()));
    return new Task(
        Task.Stage.TRAIN,
        label,
        ingredients,
        needs(choice, fold.seen()),
        choice.trials().isEmpty()
            ? asWritten
            : new WinnerTraining(
                choice, method -> training(method, fold, seed), seed == trialSeed()));
  }

  /** Without a fold, it covers all the tested recordings. */
  private Plan.Unit unit(
      MethodChoice choice, String label, @Nullable Fold fold, Plan.@Nullable Trained trained) {
    List<DatasetRecording> test = fold == null ? experiment.tested() : fold.test();
    TestSet set = new TestSet(recordings, test, cuts);
    List<Task> needs = needs(choice, test);
    needs.addAll(cutsOf(test));
    Task training = trained == null ? null : trained.task();
    Optional.ofNullable(training).ifPresent(needs::add);
    Task predict =
        new Task(
            Task.Stage.PREDICT,
            label,
            ingredients(choice),
            needs,
            new Prediction(choice, training, set));
    Task score =
        new Task(
            Task.Stage.SCORE, label, Map.of(), List.of(predict), new Scoring(choice, predict, set));
    return new Plan.Unit(choice, fold, trained, test, predict, score);
  }

  private Task controls() {
    ControlScoring work = ControlScoring.of(experiment, recordings, cuts);
    List<Task> needs = new ArrayList<>(recordings.extractionsOf(work.set().items()));
    needs.addAll(cutsOf(work.set().items()));
    return new Task(Task.Stage.SCORE, "controls", Map.of("split", work.sides()), needs, work);
  }

  private List<Task> needs(MethodChoice choice, List<DatasetRecording> items) {
    Set<Task> needs = new LinkedHashSet<>();
    choice.candidates().forEach(method -> needs.addAll(recordings.of(items, method)));
    needs.addAll(choice.tasks());
    return new ArrayList<>(needs);
  }

  private List<Task> cutsOf(List<DatasetRecording> items) {
    return items.stream()
        .map(item -> item.dataset().name())
        .distinct()
        .map(dataset -> requireNonNull(cuts.get(dataset)))
        .toList();
  }

  private Map<String, String> ingredients(MethodChoice choice) {
    Map<String, String> ingredients = ingredients(choice.written());
    if (!choice.trials().isEmpty()) {
      ingredients.put("tune.metric", choice.metric().id());
    }
    return ingredients;
  }

  /** A method's name and the places of its files are left out, so that either can change. */
  private Map<String, String> ingredients(MethodSpec method) {
    Map<String, String> ingredients = SettingsTrees.flatten(method.tree(), false);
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
      }
      Optional.ofNullable(ingredients.get("the model's file"))
          .ifPresent(hash -> inputs.put("model of " + method.name(), hash));
    }
    ingredients.put(CODE, CodeHash.of(plugins));
    return ingredients;
  }

  /** What decides the windows and their scores. */
  static Map<String, String> scoringSettings(Protocol protocol) {
    return SettingsTrees.flatten(protocol.tree().without("split"), false);
  }

  /** What decides which parts of some recordings a {@code where} keeps; empty without one. */
  static Map<String, String> narrowing(List<DatasetRecording> items) {
    String settings =
        items.stream()
            .map(DatasetRecording::dataset)
            .filter(dataset -> !dataset.where().isEmpty())
            .distinct()
            .map(dataset -> dataset.tree().without(List.of("path", "exclude")).toString())
            .collect(Collectors.joining());
    return settings.isEmpty() ? Map.of() : Map.of("where", settings);
  }
}
