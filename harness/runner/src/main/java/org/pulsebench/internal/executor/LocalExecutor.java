package org.pulsebench.internal.executor;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.Task;

/**
 * Runs tasks on this machine, several at once. Trainings run in worker processes, one at a time in
 * each, because libtorch's state is global, and so that a native crash takes nothing else with it.
 */
public final class LocalExecutor implements Executor {
  private static final long POLL_MILLIS = 200;

  private final int jobs;

  public LocalExecutor(int jobs) {
    this.jobs = jobs;
  }

  @Override
  public Map<String, String> execute(
      Plan plan, List<Task> tasks, Cache cache, ProgressObserver observer)
      throws InterruptedException {
    Map<String, String> failures = new HashMap<>();
    JobFolder job = JobFolder.create(plan, cache);
    ExecutorService pool =
        Executors.newFixedThreadPool(
            jobs,
            work -> {
              Thread thread = new Thread(work, "pulsebench-task");
              thread.setDaemon(true);
              return thread;
            });
    WorkerPool workers = new WorkerPool(job);
    OnStop onStop = new OnStop(workers::close);
    try {
      for (Task.Stage stage : Task.Stage.values()) {
        List<Task> ready =
            tasks.stream()
                .filter(task -> task.stage() == stage && TaskRunner.ready(task, cache))
                .toList();
        if (!stage.trains()) {
          workers.endIdle();
        }
        failures.putAll(runStage(ready, job, pool, workers, observer));
      }
    } finally {
      pool.shutdownNow();
      workers.close();
      onStop.close();
    }
    return failures;
  }

  private Map<String, String> runStage(
      List<Task> tasks,
      JobFolder job,
      ExecutorService pool,
      WorkerPool workers,
      ProgressObserver observer)
      throws InterruptedException {
    CompletionService<Optional<String>> service = new ExecutorCompletionService<>(pool);
    Map<Task, Future<Optional<String>>> open = new LinkedHashMap<>();
    for (Task task : tasks) {
      open.put(
          task,
          service.submit(
              () ->
                  task.stage().trains()
                      ? workers.failureOf(task.key())
                      : TaskRunner.failureOf(task, job.cache())));
    }
    Map<String, String> failures = new HashMap<>();
    while (!open.isEmpty()) {
      if (service.poll(POLL_MILLIS, TimeUnit.MILLISECONDS) != null) {
        Task ended =
            open.entrySet().stream()
                .filter(entry -> entry.getValue().isDone())
                .findFirst()
                .orElseThrow()
                .getKey();
        outcome(requireNonNull(open.remove(ended)))
            .ifPresent(reason -> failures.put(ended.key(), reason));
      }
      double running =
          open.keySet().stream()
              .limit(jobs)
              .mapToDouble(task -> job.cache().workbench(task.key()).progress())
              .sum();
      observer.progress(
          tasks.get(0).stage().word(),
          tasks.size() - open.size() + Math.min(running, open.size() * 0.999),
          tasks.size());
    }
    return failures;
  }

  private static Optional<String> outcome(Future<Optional<String>> ended)
      throws InterruptedException {
    try {
      return ended.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof SetupException missing) {
        throw missing;
      }
      return Optional.of(
          e.getCause() instanceof UncheckedIOException failure
              ? String.valueOf(failure.getMessage())
              : String.valueOf(e.getCause()));
    }
  }
}
