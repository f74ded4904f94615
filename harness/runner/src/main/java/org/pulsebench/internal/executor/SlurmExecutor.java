package org.pulsebench.internal.executor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Task;

/**
 * Submits one job array per stage, each after the earlier ones. Arrays are named after the plan, so
 * a client that was killed finds them in the queue again and keeps no state of its own.
 */
public final class SlurmExecutor implements Executor {
  private final SlurmOptions options;

  public SlurmExecutor(SlurmOptions options) {
    this.options = options;
  }

  @Override
  public Map<String, String> execute(
      Plan plan, List<Task> tasks, Cache cache, ProgressObserver observer)
      throws InterruptedException {
    JobFolder job = JobFolder.create(plan, cache);
    Map<Task.Stage, List<Task>> stages =
        tasks.stream()
            .collect(Collectors.groupingBy(Task::stage, LinkedHashMap::new, Collectors.toList()));
    try (ArrayChain chain = new ArrayChain(new Slurm(options.extra()), job.folder(), observer)) {
      for (List<Task> stage : stages.values()) {
        ArrayChain.Request request = request(stage, job, observer);
        if (!chain.attach(request)) {
          stage.forEach(task -> cache.workbench(task.key()).forgetFailure());
          chain.submit(request);
        }
      }
      chain.await();
    }
    BooleanSupplier settled = () -> tasks.stream().allMatch(task -> FileDelay.settled(task, cache));
    if (!settled.getAsBoolean()) {
      observer.note(
          "the queue is empty; waiting up to a minute for outputs that a network file system shows late");
      new FileDelay().await(settled);
    }
    return failures(tasks, job);
  }

  private ArrayChain.Request request(List<Task> tasks, JobFolder job, ProgressObserver observer) {
    Task.Stage stage = tasks.get(0).stage();
    return new ArrayChain.Request(
        "pulsebench-" + job.id() + "-" + stage.word(),
        stage.word(),
        most -> ArrayScript.of(job.workerCommand(), tasks, most),
        options.flags(stage),
        () ->
            observer.progress(
                stage.word(),
                tasks.stream().mapToDouble(task -> share(task, job.cache())).sum(),
                tasks.size()));
  }

  private static double share(Task task, Cache cache) {
    return cache.has(task.key()) ? 1 : Math.min(0.999, cache.workbench(task.key()).progress());
  }

  private static Map<String, String> failures(List<Task> tasks, JobFolder job) {
    Cache cache = job.cache();
    Map<String, String> failures = new HashMap<>();
    for (Task task : tasks) {
      if (!cache.has(task.key()) && TaskRunner.ready(task, cache)) {
        failures.put(
            task.key(),
            cache
                .workbench(task.key())
                .failure()
                .orElse(
                    "its Slurm job ended without an output: it was cancelled, or ran out of time or memory; see the logs in "
                        + job.folder()));
      }
    }
    return failures;
  }
}
