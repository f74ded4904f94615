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
import org.pulsebench.internal.plan.DatasetRecording;
import org.pulsebench.internal.plan.Fold;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Task;
import org.pulsebench.internal.plan.TrainedModel;
import org.pulsebench.internal.plan.UnitScores;
import org.pulsebench.internal.spec.DatasetSpec;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelSpec;
import org.pulsebench.internal.spec.Protocol;
import org.pulsebench.internal.spec.Spec;
import org.pulsebench.internal.summary.RunMeasurements;
import org.pulsebench.results.MethodPair;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.TrainingRow;
import org.pulsebench.results.Trial;
import org.pulsebench.results.TuningFold;
import org.pulsebench.results.WaveSample;
import org.pulsebench.results.WindowRow;

/** Gathers a plan's outputs from the cache into the evidence of a run. */
final class ResultCollector {
  private final Plan plan;
  private final Spec spec;
  private final Cache cache;
  private final boolean palms;
  private final Map<DatasetRecording, Integer> foldNumbers;
  private final Map<Map<String, String>, Map<String, String>> sharedTags = new HashMap<>();
  private final List<WindowRow> windows = new ArrayList<>();
  private final List<RecordingRow> recordings = new ArrayList<>();
  private final List<WaveSample> samples = new ArrayList<>();
  private final List<TrainingRow> trainings = new ArrayList<>();

  private ResultCollector(Plan plan, Cache cache) {
    this.plan = plan;
    this.spec = plan.experiment().spec();
    this.cache = cache;
    this.palms = plan.experiment().testsPalms();
    this.foldNumbers = plan.experiment().foldNumbers();
  }

  static RunMeasurements collect(Plan plan, Cache cache, Map<String, String> taskFailures) {
    return new ResultCollector(plan, cache).evidence(taskFailures);
  }

  private RunMeasurements evidence(Map<String, String> taskFailures) {
    DataAccount account = new DataAccount(plan, cache);
    Leaks leaks = Leaks.of(plan, cache);
    List<RunMeasurements.Method> methods =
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
    return new RunMeasurements(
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

  private RunMeasurements.Method method(MethodSpec method, Leaks leaks) {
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
        UnitScores scores = UnitScores.read(cache.read(unit.score().key()));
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
    if (palms) {
      ran.replaceAll(MethodSpec::onPalms);
    }
    return new RunMeasurements.Method(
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

  private List<RunMeasurements.Control> controls() {
    if (!cache.has(plan.controls().key())) {
      return List.of();
    }
    ControlScores scores = ControlScores.read(cache.read(plan.controls().key()));
    List<DatasetRecording> items = plan.experiment().needed();
    return Stream.of(
            control(RunMeasurements.Control.CONSTANT, scores.constant(), items),
            control(RunMeasurements.Control.NOISE, scores.noise(), items),
            control(RunMeasurements.Control.OTHER_SUBJECT, scores.otherSubject(), items))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<RunMeasurements.Control> control(
      String name, List<UnitScores.OfRecording> scores, List<DatasetRecording> items) {
    List<WindowRow> windowRows = new ArrayList<>();
    List<RecordingRow> recordingRows = new ArrayList<>();
    for (UnitScores.OfRecording scored : scores) {
      DatasetRecording item = items.get(scored.index());
      Trial trial = trial(name, spec.seeds().get(0), item);
      recordingRows.add(new RecordingRow(trial, scored.whole()));
      windowRows.addAll(windowRows(trial, item, scored));
    }
    return scores.isEmpty()
        ? Optional.empty()
        : Optional.of(new RunMeasurements.Control(name, windowRows, recordingRows));
  }

  private void addRows(Plan.Unit unit, long seed, UnitScores scores) {
    String name = unit.method().name();
    for (UnitScores.OfRecording scored : scores.recordings()) {
      DatasetRecording item = unit.test().get(scored.index());
      Trial trial = trial(name, seed, item);
      recordings.add(new RecordingRow(trial, scored.whole()));
      windows.addAll(windowRows(trial, item, scored));
    }
    if (seed == spec.seeds().get(0)) {
      for (UnitScores.Sample sample : scores.samples()) {
        samples.add(sample.of(trial(name, seed, unit.test().get(sample.index()))));
      }
    }
  }

  /** A window has the tags of its middle. */
  private List<WindowRow> windowRows(
      Trial trial, DatasetRecording item, UnitScores.OfRecording scored) {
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

  private Trial trial(String method, long seed, DatasetRecording item) {
    return item.row(method, seed, requireNonNull(foldNumbers.get(item)));
  }

  private List<String> subjects(List<DatasetRecording> items) {
    return items.stream()
        .map(DatasetRecording::subject)
        .distinct()
        .map(subject -> spec.datasets().size() == 1 ? subject.id() : subject.toString())
        .toList();
  }
}
