package org.pulsebench.internal.runs;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.FileClaim;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.plan.Experiment;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Planner;
import org.pulsebench.internal.plan.Task;
import org.pulsebench.internal.plan.TrainedModel;
import org.pulsebench.internal.store.RunFiles;
import org.pulsebench.internal.summary.RunMeasurements;
import org.pulsebench.internal.summary.Summary;
import org.pulsebench.results.Results;

/** Takes an experiment to a run folder: plan, compute what is not cached, gather, publish. */
public final class Runner {
  /** A finished run's figures, and why it is incomplete if it is. */
  public record Outcome(Results results, List<String> warnings, List<String> failures) {}

  private final RunOptions machine;
  private final Cache cache;

  public Runner(RunOptions machine) {
    this.machine = machine;
    this.cache = machine.cache();
  }

  /** What a run would compute. Nothing is. */
  public TaskPreview preview(Experiment experiment, boolean force) {
    return TaskPreview.of(plan(experiment, force), cache, force);
  }

  /**
   * Runs an experiment.
   *
   * @param views adds files to the run's folder before it is published
   */
  public Outcome run(Experiment experiment, Path out, boolean force, Consumer<Path> views)
      throws InterruptedException {
    Instant started = Instant.now();
    try (RunFolder folder = RunFolder.claim(out)) {
      experiment.spec().checkModels();
      Plan plan = plan(experiment, force);
      RunMeasurements evidence = ResultCollector.collect(plan, cache, compute(plan, force));
      Results results = Summary.of(evidence);
      folder.publish(
          staging -> {
            AtomicFile.write(RunFolder.spec(staging), experiment.spec().toYaml());
            copyModels(plan, staging);
            RunFiles.write(staging, evidence, results, ProvenanceRecorder.of(plan, cache, started));
            views.accept(staging);
          });
      return new Outcome(results, evidence.warnings(), evidence.failures());
    }
  }

  private Plan plan(Experiment experiment, boolean force) {
    int recordings = experiment.needed().size();
    return Planner.plan(
        experiment,
        machine.device(),
        cache,
        force,
        share -> machine.observer().progress("hash", share * recordings, recordings));
  }

  private Map<String, String> compute(Plan plan, boolean force) throws InterruptedException {
    TaskPreview preview = TaskPreview.of(plan, cache, force);
    List<Task> pending = preview.pending();
    TaskPreview.remember(plan, cache);
    preview.entries().forEach(entry -> cache.touch(entry.task().key()));
    machine
        .observer()
        .note(
            preview.entries().size()
                + " tasks, "
                + (preview.entries().size() - pending.size())
                + " cached");
    for (Task task : pending) {
      if (force || cache.has(task.key())) {
        discard(task, force);
      }
    }
    return pending.isEmpty()
        ? Map.of()
        : machine.executor().execute(plan, pending, cache, machine.observer());
  }

  /** Clears the way, so that an entry's existence proves that its task was done. */
  private void discard(Task task, boolean force) throws InterruptedException {
    FileClaim claim = cache.claim(task.key());
    try {
      if (force || cache.state(task.key()) == Cache.State.DAMAGED) {
        cache.remove(task.key());
      }
    } finally {
      claim.close();
    }
  }

  private void copyModels(Plan plan, Path run) {
    for (Plan.Unit unit : plan.units()) {
      Plan.Trained trained = unit.trained();
      if (trained != null && cache.has(trained.task().key())) {
        Folders.copy(
            TrainedModel.file(cache.read(trained.task().key()), unit.method()),
            RunFolder.model(run, unit.method(), trained.fold().number(), trained.seed()));
      }
    }
  }
}
