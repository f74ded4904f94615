package org.pulsebench.internal.runs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.plan.ControlScores;
import org.pulsebench.internal.plan.Fold;
import org.pulsebench.internal.plan.Item;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Scores;
import org.pulsebench.internal.plan.Task;
import org.pulsebench.internal.plan.TrainedModel;
import org.pulsebench.internal.spec.DatasetSpec;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelSpec;
import org.pulsebench.internal.spec.Protocol;
import org.pulsebench.internal.spec.Spec;
import org.pulsebench.internal.summary.Evidence;
import org.pulsebench.results.MethodPair;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.TrainingRow;
import org.pulsebench.results.Trial;
import org.pulsebench.results.TuningFold;
import org.pulsebench.results.WaveSample;
import org.pulsebench.results.WindowRow;

/** Gathers a plan's outputs from the cache into the evidence of a run. */
final class Collector {
  private final Plan plan;
  private final Spec spec;
  private final Cache cache;
  private final Map<Item, Integer> foldNumbers;
  private final Map<Map<String, String>, Map<String, String>> sharedTags = new HashMap<>();
  private final List<WindowRow> windows = new ArrayList<>();
  private final List<RecordingRow> recordings = new ArrayList<>();
  private final List<WaveSample> samples = new ArrayList<>();
  private final List<TrainingRow> trainings = new ArrayList<>();

  private Collector(Plan plan, Cache cache) {
    this.plan = plan;
    this.spec = plan.experiment().spec();
    this.cache = cache;
    this.foldNumbers = plan.experiment().foldNumbers();
  }

  static Evidence collect(Plan plan, Cache cache, Map<String, String> taskFailures) {
    return new Collector(plan, cache).evidence(taskFailures);
  }

  private Evidence evidence(Map<String, String> taskFailures) {
    DataAccount account = new DataAccount(plan, cache);
    Leaks leaks = Leaks.of(plan, cache);
    List<Evidence.Method> methods =
        spec.methods().stream().map(method -> method(method, leaks)).toList();
    List<String> failures = new ArrayList<>(account.failures());
    for (Task task : plan.tasks()) {
      Optional.ofNullable(taskFailures.get(task.key()))
          .ifPresent(
              reason ->
                  failures.add(
                      task + " failed: " + reason.replace(cache.root().toString(), "<cache>")));
    }
    methods.stream()
        .filter(method -> !method.complete())
        .forEach(method -> failures.add(method.name() + " was not scored on every window"));
    List<String> warnings = new ArrayList<>(leaks.warnings());
    warnings.addAll(account.warnings());
    warnings.addAll(TrainingWarnings.of(trainings, windows));
    return new Evidence(
        spec.name(),
        plan.experiment().inventory().synthetic(),
        failures,
        account.protocol(),
        account.counts(),
        warnings,
        spec.seeds(),
        methods,
        spec.gate(),
        windows,
        recordings,
        samples,
        trainings,
        controls(),
        spec.compare().among(spec.methods()).stream()
            .map(pair -> new MethodPair(pair.get(0), pair.get(1)))
            .toList(),
        spec.datasets().stream()
            .filter(dataset -> dataset.samePeopleAs() != null)
            .collect(Collectors.toMap(DatasetSpec::name, DatasetSpec::people)));
  }

  private Evidence.Method method(MethodSpec method, Leaks leaks) {
    List<Plan.Unit> units =
        plan.units().stream().filter(unit -> unit.method().name().equals(method.name())).toList();
    ModelSpec<?> model = method.model();
    Long parameters = model == null || method.trains() ? null : model.parameters(null);
    boolean complete = true;
    int firstTraining = trainings.size();
    for (Plan.Unit unit : units) {
      Plan.Trained trained = unit.trained();
      if (trained != null && cache.has(trained.task().key())) {
        long weights = addTraining(method, trained);
        parameters = parameters == null ? weights : Math.max(parameters, weights);
      }
      if (cache.has(unit.score().key())) {
        Scores scores = Scores.read(cache.read(unit.score().key()));
        (trained == null ? spec.seeds() : List.of(trained.seed()))
            .forEach(seed -> addRows(unit, seed, scores));
      } else {
        complete = false;
      }
    }
    List<TuningFold> tuning = new ArrayList<>();
    List<MethodSpec> ran = new ArrayList<>();
    Set<Integer> folds = new HashSet<>();
    for (Plan.Unit unit : units) {
      Fold fold = unit.fold();
      if (fold != null && folds.add(fold.number())) {
        Optional<TuningFold> tuned = unit.choice().record(cache, fold.number());
        tuned.ifPresent(tuning::add);
        tuned.map(TuningFold::chosen).ifPresent(chosen -> ran.add(unit.choice().method(cache)));
      }
    }
    if (ran.isEmpty()) {
      ran.add(method);
    }
    return new Evidence.Method(
        method.name(),
        MethodSetups.description(ran),
        complete,
        parameters,
        method.published(),
        MethodSetups.of(ran, trainings.subList(firstTraining, trainings.size()), spec.protocol()),
        leaks.labels(method),
        tuning);
  }

  /** Returns the model's size in weights. */
  private long addTraining(MethodSpec method, Plan.Trained trained) {
    TrainedModel result = TrainedModel.read(cache.read(trained.task().key()));
    trainings.add(
        new TrainingRow(
            method.name(),
            trained.seed(),
            trained.fold().number(),
            subjects(trained.fold().training()),
            subjects(trained.fold().validation()),
            result.history()));
    return result.parameters();
  }

  private List<Evidence.Control> controls() {
    if (!cache.has(plan.controls().key())) {
      return List.of();
    }
    ControlScores scores = ControlScores.read(cache.read(plan.controls().key()));
    List<Item> items = plan.experiment().needed();
    return Stream.of(
            control(Evidence.Control.CONSTANT, scores.constant(), items),
            control(Evidence.Control.NOISE, scores.noise(), items),
            control(Evidence.Control.OTHER_SUBJECT, scores.otherSubject(), items))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Evidence.Control> control(
      String name, List<Scores.OfRecording> scores, List<Item> items) {
    List<WindowRow> windowRows = new ArrayList<>();
    List<RecordingRow> recordingRows = new ArrayList<>();
    for (Scores.OfRecording scored : scores) {
      Item item = items.get(scored.index());
      Trial trial = trial(name, spec.seeds().get(0), item);
      recordingRows.add(new RecordingRow(trial, scored.whole()));
      windowRows.addAll(windowRows(trial, item, scored));
    }
    return scores.isEmpty()
        ? Optional.empty()
        : Optional.of(new Evidence.Control(name, windowRows, recordingRows));
  }

  private void addRows(Plan.Unit unit, long seed, Scores scores) {
    String name = unit.method().name();
    for (Scores.OfRecording scored : scores.recordings()) {
      Item item = unit.test().get(scored.index());
      Trial trial = trial(name, seed, item);
      recordings.add(new RecordingRow(trial, scored.whole()));
      windows.addAll(windowRows(trial, item, scored));
    }
    if (seed == spec.seeds().get(0)) {
      for (Scores.Sample sample : scores.samples()) {
        samples.add(sample.of(trial(name, seed, unit.test().get(sample.index()))));
      }
    }
  }

  /** A window has the tags of its middle. */
  private List<WindowRow> windowRows(Trial trial, Item item, Scores.OfRecording scored) {
    Protocol.Windowing window = spec.protocol().window();
    double seconds = window.whole() ? scored.whole().spanSeconds() : window.seconds();
    return scored.windows().stream()
        .map(
            score ->
                new WindowRow(
                    trial,
                    sharedTags.computeIfAbsent(
                        item.recording().tags(score.startSeconds() + seconds / 2),
                        unsorted -> new TreeMap<>(unsorted)),
                    score))
        .toList();
  }

  private Trial trial(String method, long seed, Item item) {
    return item.row(method, seed, requireNonNull(foldNumbers.get(item)));
  }

  private List<String> subjects(List<Item> items) {
    return items.stream()
        .map(Item::subject)
        .distinct()
        .map(subject -> spec.datasets().size() == 1 ? subject.id() : subject.toString())
        .toList();
  }
}
