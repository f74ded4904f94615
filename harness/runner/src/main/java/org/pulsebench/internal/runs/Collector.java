package org.pulsebench.internal.runs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.plan.Item;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Scores;
import org.pulsebench.internal.plan.Task;
import org.pulsebench.internal.plan.TrainedModel;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelSpec;
import org.pulsebench.internal.spec.Spec;
import org.pulsebench.internal.summary.Evidence;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.TrainingRow;
import org.pulsebench.results.Trial;
import org.pulsebench.results.WaveSample;
import org.pulsebench.results.WindowRow;
import org.pulsebench.results.WindowScore;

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
    Ledger ledger = new Ledger(plan, cache);
    List<Evidence.Method> methods = spec.methods().stream().map(this::method).toList();
    List<String> failures = new ArrayList<>(ledger.failures());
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
    List<String> warnings = new ArrayList<>(ledger.warnings());
    warnings.addAll(Collapses.warnings(trainings, windows));
    return new Evidence(
        spec.name(),
        plan.experiment().inventory().synthetic(),
        failures,
        ledger.protocol(),
        ledger.counts(),
        warnings,
        spec.seeds(),
        methods,
        spec.gate(),
        windows,
        recordings,
        samples,
        trainings);
  }

  private Evidence.Method method(MethodSpec method) {
    ModelSpec<?> model = method.model();
    Long parameters = model == null || method.trains() ? null : model.parameters(null);
    boolean complete = true;
    for (Plan.Unit unit :
        plan.units().stream().filter(unit -> unit.method().name().equals(method.name())).toList()) {
      Plan.Trained trained = unit.trained();
      if (trained != null && cache.has(trained.task().key())) {
        TrainedModel result = TrainedModel.read(cache.read(trained.task().key()));
        parameters = result.parameters();
        trainings.add(
            new TrainingRow(
                method.name(),
                trained.seed(),
                trained.fold().number(),
                subjects(trained.fold().training()),
                subjects(trained.fold().validation()),
                result.history()));
      }
      if (cache.has(unit.score().key())) {
        Scores scores = Scores.read(cache.read(unit.score().key()));
        (trained == null ? spec.seeds() : List.of(trained.seed()))
            .forEach(seed -> addRows(unit, seed, scores));
      } else {
        complete = false;
      }
    }
    return new Evidence.Method(
        method.name(), method.description(), complete, parameters, method.published());
  }

  private void addRows(Plan.Unit unit, long seed, Scores scores) {
    for (Scores.OfRecording scored : scores.recordings()) {
      Trial trial = trial(unit, seed, scored.index());
      Recording recording = unit.test().get(scored.index()).recording();
      recordings.add(new RecordingRow(trial, scored.whole()));
      for (WindowScore score : scored.windows()) {
        Map<String, String> tags =
            recording.tags(score.startSeconds() + spec.protocol().window().seconds() / 2);
        windows.add(
            new WindowRow(
                trial,
                sharedTags.computeIfAbsent(tags, unsorted -> new TreeMap<>(unsorted)),
                score));
      }
    }
    if (seed == spec.seeds().get(0)) {
      scores.samples().forEach(sample -> samples.add(sample.of(trial(unit, seed, sample.index()))));
    }
  }

  private Trial trial(Plan.Unit unit, long seed, int index) {
    Item item = unit.test().get(index);
    return new Trial(
        unit.method().name(),
        seed,
        requireNonNull(foldNumbers.get(item)),
        item.dataset().name(),
        item.recording().subject(),
        item.recording().id());
  }

  private List<String> subjects(List<Item> items) {
    return items.stream()
        .map(Item::subject)
        .distinct()
        .map(subject -> spec.datasets().size() == 1 ? subject.id() : subject.toString())
        .toList();
  }
}
